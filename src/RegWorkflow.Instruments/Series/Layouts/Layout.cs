using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>All that the first rows of a sheet say about how to read the rest.</summary>
internal sealed class Layout
{
    private const int SampleRows = 1_000;
    private const int SampleCells = 60_000;

    private Layout(
        Sheet sheet,
        char delimiter,
        DataBlock block,
        HeadingRows headings,
        ClockPlan plan,
        List<string> warnings
    )
    {
        (Sheet, Headings, Plan, Warnings) = (sheet, headings, plan, warnings);
        (Template, IsEven, FirstLine, SampledRows) = (
            block.Template,
            block.IsEven,
            block.Rows[0].Line,
            block.Rows.Count
        );
        Marks = new(block.Rows, delimiter);
        HeadingLines = [.. block.Above.TakeLast(100).Select(row => row.ToString())];
        ParameterColumns = ColumnRoles.ParameterColumns(headings.Names, block.Rows, plan.Columns);
        Columns = Describe(block);
        OrderStated =
            plan.Date < 0
                ? null
                : TimeHeadings.OrderStated($"{headings.Names[plan.Date]} {headings.UnitOf(plan.Date)}");
        NeedsDateOrder = block.Rows.Any(row =>
            StampParser.TryParse(row[plan.Date], out var stamp) && stamp.DependsOnOrder
        );
        ArrayId =
            headings.Row is null && plan is { DateForm: DateForm.YearAndDay, Year: > 0 }
                ? block.Rows.CountBy(row => row[0]).MaxBy(id => id.Value).Key
                : null;
        Section =
            ParameterColumns.Length == 0
                ? block.Above.Select(Sections.ParameterIn).LastOrDefault(name => name is not null)
                : null;
        LastDecimals =
            block.Rows.Count > 5
            && block.Rows.SkipLast(1).Select(row => DecimalsOf(row[Template.Count - 1])).Distinct().ToList()
                is [var decimals]
                ? decimals
                : 0;
        warnings.AddRange(Marks.Warning is { } doubt ? [doubt] : []);
        warnings.AddRange(LayoutDoubts.Of(block, headings, plan, delimiter));
    }

    public Sheet Sheet { get; }
    public HeadingRows Headings { get; }
    public ClockPlan Plan { get; }
    public List<string> Warnings { get; }
    public SampleRow Template { get; }
    public bool IsEven { get; }
    public int FirstLine { get; }
    public int SampledRows { get; }
    public DecimalMarks Marks { get; }

    /// <summary>The lines above the data, which a logger writes again whenever it restarts.</summary>
    public HashSet<string> HeadingLines { get; }
    public int[] ParameterColumns { get; }

    /// <summary>What a line above the data says that they are of.</summary>
    public string? Section { get; }

    /// <summary>The decimals that the last column always has, by which a line cut off within it shows; else 0.</summary>
    public int LastDecimals { get; }
    public SeriesColumn[] Columns { get; }
    public DateOrder? OrderStated { get; }
    public bool NeedsDateOrder { get; }

    /// <summary>A Campbell array file mixes tables, told apart by the first cell. This is the commonest.</summary>
    public string? ArrayId { get; }

    /// <summary>The column that gives another's unit row by row, or -1: the next one, or a long table's only one.</summary>
    public int UnitColumnOf(int column) =>
        column >= 0
        && column + 1 < Headings.Names.Length
        && ColumnRoles.IsUnit(Headings.Names[column + 1])
        && !ParameterColumns.Contains(column + 1)
            ? column + 1
        : ParameterColumns.Length > 0 && column >= 0 && column == ColumnRoles.ValueColumn(Headings.Names)
            ? Array.FindLastIndex(Headings.Names, ColumnRoles.IsUnit)
        : -1;

    /// <summary>Null, with the reason, for a sheet that holds no time series.</summary>
    public static Layout? Find(Sheet sheet, SeriesOptions options, out string fault)
    {
        var sample = sheet.Sample(SampleRows, SampleCells, out var delimiter);
        sample = LeadingTables.Drop(sample, out var leftOut);
        foreach (var block in sample.Count == 0 ? [] : DataBlock.Candidates(sample, delimiter == ' '))
        {
            var headings = new HeadingRows(block);
            var chosen = options.TimeColumn is { } name
                ? Array.FindIndex(headings.Names, heading => Cells.Headings.Key(heading) == Cells.Headings.Key(name))
                : -1;
            var finder = new ClockFinder(block.Rows, headings.Names, headings.Row is not null);
            if ((options.TimeColumn is not null && chosen < 0) || finder.Find(chosen) is not { } plan)
            {
                continue;
            }

            List<string> warnings = leftOut is null ? [] : [leftOut];
            try
            {
                plan =
                    plan.DateForm == DateForm.Absent || finder.LacksYear(plan)
                        ? ReferenceDate.Supply(plan, block.Above, sheet.Name, options, warnings)
                        : plan;
            }
            catch (UnreadableFileException undated)
            {
                fault = sample.Exists(LayoutDoubts.RunsAcross)
                    ? LayoutDoubts.WhyNone(sample, options)
                    : undated.Message;
                return null;
            }

            fault = "";
            var layout = new Layout(sheet, delimiter, block, headings, plan, warnings);
            warnings.AddRange(ValueDoubts.Of(block.Rows, layout.Columns, layout.Marks, options.MissingCodes).Take(5));
            return layout;
        }

        fault = LayoutDoubts.WhyNone(sample, options);
        return null;
    }

    public static int DecimalsOf(ReadOnlySpan<char> cell) =>
        cell.LastIndexOfAny('.', ',') is >= 0 and var mark && NumberText.IsNumber(cell) ? cell.Length - mark - 1 : 0;

    /// <summary>Codes without a heading of their own, beside a column of numbers.</summary>
    private bool IsBareFlag(DataBlock block, int column) =>
        column > 0
        && Headings.Names[column].Length == 0
        && Headings.Names[column - 1].Length > 0
        && Headings.Row is not null
        && !Plan.Columns.Contains(column - 1)
        && block.Rows.All(row =>
            row[column].Length == 0 || (StatusWords.IsFlag(row[column]) && !Units.IsUnit(row[column]))
        );

    private SeriesColumn[] Describe(DataBlock block)
    {
        var names = Headings.DistinctNames(Headings.Names);
        var keys = Array.ConvertAll(Headings.Names, name =>
            Cells.Headings.Key(Cells.Headings.WithoutUnit(name)).TrimEnd('%')
        );
        var times = Plan.Columns;
        int[] statuses =
        [
            .. Enumerable
                .Range(0, names.Length)
                .Where(column => ColumnRoles.IsStatus(names[column]) || IsBareFlag(block, column)),
        ];

        ColumnKind KindOf(int column) =>
            times.Contains(column) ? ColumnKind.Time
            : ParameterColumns.Contains(column) ? ColumnKind.Parameter
            : statuses.Contains(column) ? ColumnKind.Text
            : block.Rows.Any(row =>
                row.Kind(column) == CellKind.Number
                || (row.Kind(column) == CellKind.Text && StatusWords.CouldBeAReading(row[column]))
            ) || block.Rows.All(row => row[column].Length == 0)
                ? ColumnKind.Number
            : ColumnKind.Text;

        string? UnitOf(int column) =>
            Headings.UnitOf(column)
            ?? Units.InHeading(names[column])
            ?? (
                ParameterColumns.Length == 0
                && column + 1 < names.Length
                && ColumnRoles.IsUnit(Headings.Names[column + 1])
                && Template[column + 1] is { Length: > 0 } unit
                    ? unit
                    : null
            );

        return
        [
            .. names.Select(
                (name, column) =>
                    KindOf(column) is var kind && kind == ColumnKind.Number
                        ? new SeriesColumn(column, name, UnitOf(column), kind)
                        {
                            StatusHeading = names.ElementAtOrDefault(ColumnRoles.StatusColumn(column, keys, statuses)),
                        }
                        : new SeriesColumn(column, name, null, kind)
            ),
        ];
    }
}
