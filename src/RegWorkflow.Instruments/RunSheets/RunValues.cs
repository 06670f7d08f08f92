using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>Reads the cells of a grid that was found.</summary>
internal static class RunValues
{
    public static RunSheet Read(RunGrid grid, string sheetName, DateOnly testDay, List<string> warnings)
    {
        RefuseDoubts(grid);
        var title = string.Join(
            ", ",
            grid.Above.TakeLast(3)
                .Where(row => !RunGrid.HasNumbers(row))
                .Select(row => string.Join(' ', RunGrid.CellsOf(row).Where(cell => !cell.IsBlank)))
                .Prepend(sheetName)
                .Where(text => text.Length > 0)
        );
        var columns = grid
            .Fields.Where(field => field.Field == RunField.None)
            .Select(field => Column(field, title))
            .OfType<SheetColumn>()
            .ToList();
        var times = new RunTimes(grid, testDay, warnings);
        var kept = Enumerable.Range(0, grid.Numbers.Count).Where(run => IsFilled(grid, run)).ToList();
        var runs = new List<SheetRun>();
        foreach (var run in kept)
        {
            var (start, end) = times.Next(run);
            var notes = grid
                .Fields.Where(field => field.Field == RunField.Note && !field.Cells[run].IsBlank)
                .Select(field => field.Cells[run].Text);
            runs.Add(new(grid.Numbers[run], start, end, IsUsed(grid, run, kept), string.Join("; ", notes)));
            if (grid.Fields.Any(field => field.Cells[run].Text.AsSpan().ContainsAny('*', '†')))
            {
                warnings.Add(
                    $"Run {grid.Numbers[run]} has a footnote mark. If that means it was rejected, mark it as not used."
                );
            }
        }

        return new(
            Excerpt.Of(title, 120),
            runs,
            [.. columns.Select(column => column with { Values = [.. kept.Select(run => column.Values[run])] })]
        );
    }

    public static Cell? CellOf(this RunGrid grid, RunField kind, int run) =>
        grid.Fields.FirstOrDefault(field => field.Field == kind)?.Cells[run];

    public static bool IsEmpty(Cell cell) =>
        cell.Text.Trim('-', '–', '—').ToUpperInvariant()
            is ""
                or "NA"
                or "N/A"
                or "#N/A"
                or "VOID"
                or "ABORTED"
                or "NULL";

    /// <summary>A form has rows for more runs than were made, in which only its formulas show.</summary>
    private static bool IsFilled(RunGrid grid, int run) =>
        grid.Fields.Any(field =>
            field.Field is RunField.None or RunField.Start or RunField.Times or RunField.Note
            && !IsEmpty(field.Cells[run])
            && ColumnMeaning.Of(field.Heading).Role != ColumnRole.Other
        );

    private static void RefuseDoubts(RunGrid grid)
    {
        if (grid.Numbers.Count > RunGrid.MostRuns)
        {
            throw new UnreadableFileException(
                $"The table has more than {RunGrid.MostRuns} runs. If this is an analyzer's log, upload it as a log."
            );
        }

        if (grid.Numbers.CountBy(number => number).FirstOrDefault(count => count.Value > 1) is { Value: > 1 } twice)
        {
            throw new UnreadableFileException(
                $"Run {twice.Key} is in the table twice. Give each run its own number, or each table its own headings."
            );
        }

        foreach (
            var rivals in grid
                .Fields.Where(field => field.Field is not (RunField.None or RunField.Note))
                // A test and a run may each have a number, but tables side by side must list the same runs.
                .GroupBy(field => (field.Field, field.Field == RunField.Number ? field.Heading : ""))
        )
        {
            var first = rivals.First();
            if (
                rivals.FirstOrDefault(other =>
                    !other.Cells.Select(cell => cell.Text).SequenceEqual(first.Cells.Select(cell => cell.Text))
                ) is
                { } rival
            )
            {
                throw new UnreadableFileException(
                    $"\"{Excerpt.Of(first.Heading)}\" and \"{Excerpt.Of(rival.Heading)}\" say different things about the same runs. Remove or rename one of them."
                );
            }
        }
    }

    private static SheetColumn? Column(GridField field, string title)
    {
        var values = field.Cells.Select(cell => cell.TryNumber(out var value) ? value : (double?)null).ToList();
        var meaning = ColumnMeaning.Of(field.Heading);
        if (
            values.TrueForAll(value => value is null)
            && meaning.Role is not (ColumnRole.Reference or ColumnRole.Monitor)
        )
        {
            return null;
        }

        if (meaning.Role is ColumnRole.Reference or ColumnRole.Monitor)
        {
            meaning = new(
                meaning.Role,
                meaning.Parameter ?? ColumnMeaning.ParameterIn(title),
                meaning.Unit ?? HeadingUnits.In(title)
            );
        }

        var problems = field.Cells.Where((cell, run) => values[run] is null && !IsEmpty(cell));
        return new(field.Heading.Length > 0 ? Excerpt.Of(field.Heading) : "(no heading)", meaning, values)
        {
            Problem = problems.Select(cell => cell.Refuse("is not a number").Message).FirstOrDefault(),
        };
    }

    private static bool IsUsed(RunGrid grid, int run, List<int> runs) =>
        grid
            .Fields.Where(field => field.Field is RunField.Used or RunField.Rejected)
            .All(field => Used(field, run) ?? BlankMeansUsed(field, run, runs));

    /// <summary>Where only one answer is ever written, a blank is the other.</summary>
    private static bool BlankMeansUsed(GridField field, int run, List<int> runs) =>
        runs.Select(other => Used(field, other)).OfType<bool>().Distinct().ToList() switch
        {
            [] => true,
            [var written] => !written,
            _ when field.Field == RunField.Rejected => true,
            _ => throw field.Cells[run].Refuse("does not say whether the run is used"),
        };

    private static bool? Used(GridField field, int run) =>
        Headings.Key(field.Cells[run].Text) switch
        {
            "runused" or "used" or "valid" or "included" or "include" or "accepted" or "ok" or "use" => true,
            "notused"
            or "unused"
            or "rejected"
            or "reject"
            or "excluded"
            or "exclude"
            or "void"
            or "invalid"
            or "omitted"
            or "omit"
            or "discarded"
            or "aborted" => false,
            _ when IsEmpty(field.Cells[run]) => null,
            // Under "Used", a cross is a tick to some testers and a rejection to others: the majority tells.
            "x"
                when field.Field == RunField.Used
                    && field.Cells.Count(cell => Headings.Key(cell.Text) == "x") * 2 < field.Cells.Count => throw field
                .Cells[run]
                .Refuse("could mean used or rejected. Write yes or no"),
            _ => field.Cells[run].YesNo() == (field.Field == RunField.Used),
        };
}
