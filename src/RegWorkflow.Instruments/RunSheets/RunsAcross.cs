using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>Finds the table that gives each run a column, as stack test summaries do.</summary>
internal static class RunsAcross
{
    public static RunGrid? Find(Table table)
    {
        var above = table.Rows.TakeWhile(row => RunColumns(row) is null).ToList();
        if (above.Count == table.Rows.Count)
        {
            return null;
        }

        var runs = RunColumns(table.Rows[above.Count])!;
        var numbers = runs.Select(run => run.Number).ToList();
        var fields = new List<GridField>();
        var labels = LabelColumns(table.Rows[above.Count], runs);
        var (section, parameterAbove) = ("", (string?)null);
        foreach (var row in table.Rows.Skip(above.Count))
        {
            var again = RunColumns(row);
            if (again is not null && !again.Select(run => run.Number).SequenceEqual(numbers))
            {
                throw new UnreadableFileException(
                    $"Line {row.Line} starts a table of other runs. Put each table on a sheet of its own."
                );
            }

            (runs, labels) = again is null ? (runs, labels) : (again, LabelColumns(row, again));
            var label = string.Join(' ', labels.Select(column => row[column]).Where(cell => !cell.IsBlank));
            var cells = runs.Select(run => row[run.Column]).ToList();
            if (again is not null || cells.TrueForAll(cell => cell.IsBlank))
            {
                section = ColumnMeaning.ParameterIn(label) ?? (again is null ? "" : section);
                parameterAbove = null;
            }
            else if (label.Length > 0)
            {
                var inherits =
                    ColumnMeaning.ParameterIn(label) is null && new HeadingWords(label).Field == RunField.None;

                // A name merged over several rows stands only beside the first of its units.
                parameterAbove = row[labels[0]].IsBlank && inherits ? parameterAbove : ColumnMeaning.ParameterIn(label);
                fields.Add(new(inherits ? $"{parameterAbove ?? section} {label}".Trim() : label, cells));
            }
        }

        return new(above, numbers, fields);
    }

    /// <summary>Those before the runs, and those among or after them that are headed as names or units.</summary>
    private static List<int> LabelColumns(TableRow headings, List<(int Column, int Number)> runs) =>
        [
            .. Enumerable
                .Range(0, headings.Count)
                .Where(column =>
                    column < runs[0].Column
                    || Cells.Headings.Key(headings[column].Text) is "parameter" or "unit" or "units"
                ),
        ];

    private static List<(int Column, int Number)>? RunColumns(TableRow row)
    {
        // Bare numbers are run numbers only after a label that says so, which the answer "No" under "Used" does not.
        var label = RunGrid.CellsOf(row).First(cell => !cell.IsBlank).Text;
        var labelled =
            new HeadingWords(label).Field == RunField.Number && !label.Equals("no", StringComparison.OrdinalIgnoreCase);
        var runs = new List<(int Column, int Number)>();
        for (var column = 0; column < row.Count; column++)
        {
            if (RunGrid.RunNumber(row[column]) is { } number && (labelled || char.IsLetter(row[column].Text[0])))
            {
                runs.Add((column, number));
            }
        }

        return runs.Count >= 2 ? runs : null;
    }
}
