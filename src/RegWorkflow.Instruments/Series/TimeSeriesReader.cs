using System.Runtime.CompilerServices;
using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Series.Layouts;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series;

/// <summary>
/// Reads an instrument's file row by row, having worked out its layout from its content. Memory does not grow with the
/// file. Opening and reading throw <see cref="UnreadableFileException"/> for a file that cannot be read.
/// </summary>
public sealed class TimeSeriesReader : IDisposable
{
    private readonly Package _package;
    private readonly List<Layout> _layouts;
    private readonly List<SeriesColumn> _columns = [];
    private readonly List<string> _warnings = [];
    private readonly SkipList _skipped = new();
    private readonly ClockJumps _jumps = new();
    private readonly ParameterNames _parameters = new();
    private readonly StatusWords _words;
    private SheetReader? _sheet;
    private int _nextSheet;
    private Place[] _places = [];

    private TimeSeriesReader(Package package, SeriesOptions options)
    {
        (_package, _words) = (package, new(options.MissingCodes));
        _warnings.AddRange(package.Warnings.Take(20));
        _layouts = SheetChoice.Choose(package.Sheets, options, _warnings);
        DateOrder = SheetChoice.SettleDateOrder(_layouts, options, _warnings);
        foreach (var column in _layouts.SelectMany(layout => layout.Columns).DistinctBy(column => column.Heading))
        {
            _columns.Add(column with { Index = _columns.Count });
        }

        if (_columns.Count > ReadingLimits.Columns)
        {
            throw ReadingLimits.Exceeded("Together the files have", ReadingLimits.Columns, "columns");
        }
    }

    public IReadOnlyList<SeriesColumn> Columns => _columns;
    public DateOrder DateOrder { get; }

    /// <summary>False when the dates are written so that no order applies, as 2026-07-01 is.</summary>
    public bool HasDateOrder => _layouts.Exists(layout => layout.NeedsDateOrder);

    /// <summary>All the sheets or archive members, of which <see cref="SeriesOptions.Sheet"/> can choose one.</summary>
    public IEnumerable<string> SheetNames => _package.Sheets.Select(sheet => sheet.Name);

    /// <summary>The row's time as stamped; 24:00 is the next midnight.</summary>
    public DateTime Time { get; private set; }

    /// <summary>The stamp's offset from UTC, when the file states one.</summary>
    public TimeSpan? Offset { get; private set; }

    /// <summary>In a long table, what the row measures: its <see cref="ColumnKind.Parameter"/> cells, joined.</summary>
    public string? Parameter { get; private set; }
    public int Line => _sheet?.Row.Line ?? 0;
    public string Sheet => _sheet?.Layout.Sheet.Name ?? "";
    public int Rows { get; private set; }

    /// <summary>From 0 to 1.</summary>
    public double Progress => _package.Progress;

    /// <summary>The last line stops short and was not taken. Known once all rows are read.</summary>
    public bool IsTruncated { get; private set; }
    public int SkippedCount => _skipped.Count;

    /// <summary>The first thousand lines below the headings that were not taken.</summary>
    public IReadOnlyList<SkippedRow> Skipped => _skipped.Rows;

    /// <summary>What was assumed, left out or looks wrong. Complete once all rows are read.</summary>
    public IReadOnlyList<string> Warnings => [.. _warnings, .. _jumps.Warnings(), .. _skipped.Warnings()];

    /// <summary>Reads text, a workbook or an archive of them, from its start. The stream stays open.</summary>
    public static TimeSeriesReader Open(Stream file, SeriesOptions? options = null)
    {
        var package = new Package(file);
        try
        {
            return new(package, options ?? new());
        }
        catch
        {
            package.Dispose();
            throw;
        }
    }

    /// <summary>The column with this heading, exactly or else whatever its letter case and punctuation.</summary>
    public SeriesColumn? Find(string heading) =>
        _columns.Find(column => column.Heading == heading)
        ?? _columns.Find(column => Headings.Key(column.Heading) == Headings.Key(heading));

    /// <summary>Like <see cref="Find"/>, but refuses a file that lacks the column.</summary>
    public SeriesColumn Column(string heading) =>
        Find(heading)
        ?? throw new UnreadableFileException(
            $"The file has no column headed \"{heading}\". It has: {Excerpt.Of(string.Join(", ", _columns.Select(column => column.Heading)), 300)}."
        );

    /// <summary>Looks ahead, so it must be called before the first <see cref="Read"/>.</summary>
    public Cadence MeasureCadence() =>
        _nextSheet == 0 ? new(_layouts, DateOrder) : throw new InvalidOperationException("Reading has begun.");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Read()
    {
        while (_sheet is null || !_sheet.Read())
        {
            if (!NextSheet())
            {
                return false;
            }
        }

        if (++Rows > ReadingLimits.SeriesRows)
        {
            throw ReadingLimits.Exceeded("Together the files have", ReadingLimits.SeriesRows, "rows");
        }

        (Time, Offset) = (_sheet.Time, _sheet.Offset);
        var (row, layout) = (_sheet.Row, _sheet.Layout);
        var parameter = _parameters.Of(_sheet);
        Parameter = parameter.Name;
        _jumps.Add(parameter.Number, Time, Offset, layout.Sheet.Name, row.Line);
        return true;
    }

    /// <summary>The cell's number, or NaN for a blank, a word, a missing code or a flagged number.</summary>
    public double Number(int column) => Reading(column) is (var value, null) ? value : double.NaN;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Reading Reading(int column)
    {
        var (row, (index, thousands, _, _)) = (_sheet!.Row, _places[column]);
        return _words.Read(
            row[index],
            thousands == Thousands.Point && row.IsStoredNumber(index) ? Thousands.None : thousands
        );
    }

    /// <summary>The trimmed cell, empty for a blank. A word that recurs is the same string each time.</summary>
    public string Text(int column) => _words.Intern(_sheet!.Row[_places[column].Index]);

    /// <summary>The unit of the cell: that written after its number or in a unit column beside it, else its column's.</summary>
    public string? Unit(int column) =>
        _places[column].UnitIndex is >= 0 and var beside && _words.Intern(_sheet!.Row[beside]) is { Length: > 0 } unit
            ? unit
            : _words.UnitAfterNumber(_sheet!.Row[_places[column].Index]) ?? _places[column].Unit;

    /// <summary>Lists the current row among those not taken.</summary>
    public void Skip(string reason) => _skipped.Add(Sheet, _sheet!.Row.Copy(), reason);

    public void Dispose()
    {
        _sheet?.Dispose();
        _package.Dispose();
    }

    private bool NextSheet()
    {
        if (_sheet is { } done)
        {
            var name = Package.Subject(done.Layout.Sheet.Name);
            IsTruncated |= done.IsTruncated;
            _warnings.AddRange(done.Warnings);
            _warnings.AddRange(
                done.IsTruncated
                    ?
                    [
                        $"The last line of {name} stops short and was not taken: the file is truncated, or still being written.",
                    ]
                    : []
            );
            _warnings.AddRange(
                done.ShortRows > 0
                    ?
                    [
                        $"Rows of {name} with fewer cells than the others: {done.ShortRows}. Their last columns were read as blank.",
                    ]
                    : []
            );
            _warnings.AddRange(
                done.UnreadTails > 0
                    ?
                    [
                        $"Rows of {name} with text beyond the last column, which was not read: {done.UnreadTails}. If it is a status, give it a heading.",
                    ]
                    : []
            );
            done.Dispose();
            _sheet = null;
        }

        if (_nextSheet == _layouts.Count)
        {
            return Rows > 0
                ? false
                : throw new UnreadableFileException(
                    string.Join(' ', _skipped.Warnings().Prepend("No row has a valid date and time."))
                );
        }

        var layout = _layouts[_nextSheet++];
        var indexes = layout
            .Columns.DistinctBy(column => column.Heading)
            .ToDictionary(column => column.Heading, column => column.Index);
        _places =
        [
            .. _columns
                .Select(column => indexes.GetValueOrDefault(column.Heading, -1))
                .Select(index => new Place(
                    index,
                    layout.Marks[index],
                    layout.UnitColumnOf(index),
                    layout.Columns.ElementAtOrDefault(index)?.Unit
                )),
        ];
        _sheet = new(layout, DateOrder, _skipped);
        _jumps.Restart();
        return true;
    }

    private readonly record struct Place(int Index, Thousands Thousands, int UnitIndex, string? Unit);
}
