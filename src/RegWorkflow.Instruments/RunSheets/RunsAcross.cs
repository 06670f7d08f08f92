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
        var section = "";
        foreach (var row in table.Rows.Skip(above.Count))
        {
            var again = RunColumns(row);
            if (again is not null && !again.Select(run => run.Number).SequenceEqual(numbers))
            {
                throw new UnreadableFileException(
                    $"Line {row.Line} starts a table of other runs. Put each table on a sheet of its own."
                );
            }

            runs = again ?? runs;
            var label = string.Join(' ', RunGrid.CellsOf(row).Take(runs[0].Column).Where(cell => !cell.IsBlank));
            var cells = runs.Select(run => row[run.Column]).ToList();
            if (again is not null || cells.TrueForAll(cell => cell.IsBlank))
            {
                section = ColumnMeaning.ParameterIn(label) ?? (again is null ? "" : section);
            }
            else if (label.Length > 0)
            {
                var inherits =
                    ColumnMeaning.ParameterIn(label) is null && new HeadingWords(label).Field == RunField.None;
                fields.Add(new(inherits ? $"{section} {label}".Trim() : label, cells));
            }
        }

        return new(above, numbers, fields);
    }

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
