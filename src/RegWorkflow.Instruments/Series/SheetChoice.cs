using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Series.Layouts;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series;

/// <summary>Decides which sheets of a workbook or files of an archive make up the series, and their date order.</summary>
internal static class SheetChoice
{
    public static List<Layout> Choose(IReadOnlyList<Sheet> sheets, SeriesOptions options, List<string> warnings)
    {
        var (layouts, faults) = (new List<Layout>(), new List<(string Sheet, string Fault)>());
        foreach (var sheet in Sheet.Named(sheets, options.Sheet))
        {
            if (Layout.Find(sheet, options, out var fault) is { } layout)
            {
                layouts.Add(layout);
            }
            else
            {
                faults.Add((sheet.Name, fault));
            }
        }

        if (layouts.Count == 0)
        {
            const string None = "The file holds no table, and so no time column.";
            throw new UnreadableFileException(
                faults.Count > 0
                    ? faults.MaxBy(fault => fault.Fault.Length).Fault
                    : string.Join(' ', warnings.Take(3).Prepend(None))
            );
        }

        // A cover sheet or a summary has dates too, but few rows.
        var most = layouts.Max(layout => layout.SampledRows);
        var main = layouts.First(layout => layout.SampledRows * 2 > most);
        var taken = layouts.FindAll(layout => layout == main || Continues(layout, main));
        warnings.AddRange(
            faults
                .Where(fault => !sheets.First(sheet => sheet.Name == fault.Sheet).IsWorksheet)
                .Take(20)
                .Select(fault => $"\"{fault.Sheet}\" was left out. {fault.Fault}")
        );
        warnings.AddRange(
            layouts
                .Except(taken)
                .Take(20)
                .Select(layout =>
                    $"\"{layout.Sheet.Name}\" was left out, as its columns differ from those of \"{main.Sheet.Name}\". Choose it as the sheet to read it."
                )
        );
        if (taken.Count > 1 && main.Sheet.IsWorksheet)
        {
            warnings.Add(
                $"{taken.Count} sheets have the same columns and were read as one: {Excerpt.Of(string.Join(", ", taken.Select(layout => layout.Sheet.Name)), 200)}."
            );
        }

        warnings.AddRange(taken.SelectMany(layout => layout.Warnings).Distinct().Take(20));
        return taken;
    }

    /// <summary>Reads ahead as far as it takes: in minute data the first 13th of a month can be 17,000 rows in.</summary>
    public static DateOrder SettleDateOrder(List<Layout> layouts, SeriesOptions options, List<string> warnings)
    {
        var evidence = new DateOrderEvidence();
        foreach (var layout in layouts.Where(layout => layout.NeedsDateOrder))
        {
            using var rows = layout.Sheet.Open();
            var clock = new Clock(layout.Plan, DateOrder.MonthFirst);
            while (!evidence.IsBeyondDoubt && rows.Read() && rows.Line <= ReadingLimits.SeriesRows)
            {
                var text = rows[layout.Plan.Date];
                if (rows.Line >= layout.FirstLine && StampParser.TryParse(text, out var stamp))
                {
                    evidence.Add(text, stamp, layout.Plan.TimeForm == TimeForm.None ? stamp.Time : clock.TimeOf(rows));
                }
            }
        }

        if (options.DateOrder is { } order)
        {
            return evidence.Contradiction(order) is { } date
                ? throw new UnreadableFileException(
                    $"The date \"{date}\" does not exist in the date order that was set. Change the order, or let the data settle it."
                )
                : order;
        }

        var named = ReferenceDate.InName(layouts[0].Sheet.Name) ?? ReferenceDate.InName(options.FileName ?? "");
        var (settled, warning) = evidence.Settle(layouts[0].OrderStated ?? evidence.OrderGiving(named), options.Today);
        warnings.AddRange(warning is null ? [] : [warning]);
        return settled;
    }

    private static bool Continues(Layout layout, Layout main)
    {
        static HashSet<string> Measured(Layout of) =>
            [.. of.Columns.Where(column => column.Kind != ColumnKind.Time).Select(column => column.Heading)];

        var (these, those) = (Measured(layout), Measured(main));
        return layout.Sheet.IsWorksheet
            ? these.SetEquals(those)
            : these.Count(those.Contains) * 2 >= Math.Min(these.Count, those.Count);
    }
}
