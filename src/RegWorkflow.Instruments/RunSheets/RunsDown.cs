using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>Finds the tables that give each run a row, as RATA sheets do.</summary>
internal static class RunsDown
{
    private const int TallestHeader = 3;

    private static readonly string[] SummaryWords =
    [
        "average",
        "averages",
        "avg",
        "mean",
        "sum",
        "total",
        "totals",
        "standard",
        "std",
        "stdev",
        "sd",
        "confidence",
        "cc",
        "relative",
        "ra",
        "t",
        "n",
        "bias",
        "baf",
        "number",
        "min",
        "max",
        "minimum",
        "maximum",
        "limit",
        "result",
    ];

    public static IEnumerable<RunGrid> Find(Table table, List<string> warnings)
    {
        var rows = table.Rows;
        var above = 0;
        for (var i = 0; i < rows.Count; i++)
        {
            if (!IsHeader(rows[i]))
            {
                continue;
            }

            var top = i > above && Groups(rows[i - 1]) ? i - 1 : i;
            var first = i + 1;
            while (first < rows.Count && first - top < TallestHeader && !HasValues(rows[first]))
            {
                first++;
            }

            var header = rows.Skip(top).Take(first - top).ToList();
            var body = rows.Skip(first).TakeWhile(row => !IsHeader(row)).ToList();
            var runs = Runs(body, Headings(header), warnings);
            if (runs.Count > 0)
            {
                yield return Grid([.. rows.Take(top).Skip(above)], Headings(header), runs);
                above = first + body.IndexOf(runs[^1].Row) + 1;
            }

            i = first + body.Count - 1;
        }
    }

    /// <summary>Cells pasted without their headings. The user says what each column is.</summary>
    public static RunGrid? Bare(Table table) =>
        table.Rows.Count <= RunGrid.MostRuns
        && table.Rows.All(row => RunGrid.CellsOf(row).All(cell => cell.IsBlank || cell.TryNumber(out _)))
            ? Grid(
                [],
                [.. Enumerable.Range(1, table.Rows.Max(row => row.Count)).Select(column => $"Column {column}")],
                [.. table.Rows.Select((row, i) => (i + 1, row))]
            )
            : null;

    private static RunGrid Grid(List<TableRow> above, List<string> headings, List<(int Number, TableRow Row)> runs) =>
        new(
            above,
            [.. runs.Select(run => run.Number)],
            [.. headings.Select((heading, column) => new GridField(heading, [.. runs.Select(run => run.Row[column])]))]
        );

    private static bool HasValues(TableRow row) =>
        RunGrid.HasNumbers(row)
        || RunGrid
            .CellsOf(row)
            .Any(cell => RunGrid.RunNumber(cell) is not null || Cells.StampParser.TryParse(cell.Text, out _));

    private static bool IsHeader(TableRow row)
    {
        if (row.Count < 2 || HasValues(row))
        {
            return false;
        }

        var texts = RunGrid.CellsOf(row).Select(cell => cell.Text).Where(text => !text.EndsWith(':')).ToList();
        var roles = texts.Select(text => ColumnMeaning.Of(text).Role).ToList();
        return texts.Exists(text => new HeadingWords(text).Field == RunField.Number)
            || (roles.Contains(ColumnRole.Reference) && roles.Contains(ColumnRole.Monitor));
    }

    /// <summary>A row of merged cells over the headings, such as "NOx" over "RM" and "CEMS".</summary>
    private static bool Groups(TableRow row) =>
        row[0].IsBlank && !HasValues(row) && RunGrid.CellsOf(row).Any(cell => IsGroup(cell.Text));

    private static bool IsGroup(string text) =>
        ColumnMeaning.Of(text) is { Parameter: not null } or { Role: ColumnRole.Reference or ColumnRole.Monitor };

    private static List<string> Headings(List<TableRow> header)
    {
        var headings = new List<string>();
        var carried = new string[header.Count];
        for (var column = 0; column < header.Max(row => row.Count); column++)
        {
            var parts = new List<string>();
            for (var level = 0; level < header.Count; level++)
            {
                var text = header[level][column].Text;
                var below = string.Join(' ', header.Skip(level + 1).Select(row => row[column].Text)).Trim();
                var inherits = text.Length == 0 && below.Length > 0 && new HeadingWords(below).Field == RunField.None;
                parts.Add(inherits ? carried[level] : text);
                carried[level] =
                    inherits ? carried[level]
                    : IsGroup(text) ? text
                    : "";
            }

            headings.Add(string.Join(' ', parts.Where(part => !string.IsNullOrEmpty(part))));
        }

        return headings;
    }

    private static List<(int Number, TableRow Row)> Runs(
        List<TableRow> body,
        List<string> headings,
        List<string> warnings
    )
    {
        var column = headings.FindIndex(heading => new HeadingWords(heading).Field == RunField.Number);
        var runs = new List<(int Number, TableRow Row)>();
        var pastSummary = false;
        foreach (var row in body)
        {
            var next = runs.Count == 0 ? 1 : runs[^1].Number + 1;
            var number = column >= 0 ? RunGrid.RunNumber(row[column]) : null;
            number ??=
                column >= 0 && !pastSummary && !StartsSummary(row[column]) ? RunGrid.NumberEnding(row[column]) : null;
            if (number is null && IsSummary(row))
            {
                pastSummary = runs.Count > 0;
            }
            else if (column < 0 && !pastSummary && RunGrid.HasNumbers(row))
            {
                runs.Add((next, row));
            }
            else if (number is not null && (!pastSummary || number == next))
            {
                runs.Add((number.Value, row));
            }
            else if (RunGrid.HasNumbers(row))
            {
                warnings.Add(
                    $"Line {row.Line} has no run number that fits, and was left out: {Excerpt.Of(string.Join(", ", RunGrid.CellsOf(row)))}"
                );
            }
        }

        return runs;
    }

    private static bool StartsSummary(Cell cell) =>
        new HeadingWords(cell.Text).All is [{ Length: > 2 } first, ..] && SummaryWords.Contains(first);

    private static bool IsSummary(TableRow row) =>
        RunGrid.CellsOf(row).First(cell => !cell.IsBlank).Text is var label
        && (label.StartsWith('Σ') || new HeadingWords(label).Has(SummaryWords));
}
