using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Tables;

/// <summary>A row taken as the headings, alone or joined with the row below it, and the columns found in it.</summary>
internal sealed class HeaderMatch
{
    private const int RowsSearched = 100;

    private HeaderMatch(Table table, int index, int height, Heading[] headings)
    {
        (Table, Row, FirstDataRow) = (table, table.Rows[index], index + height);
        Written = height == 1 ? Row.Source.Cells : Join(Row.Source, table.Rows[index + 1].Source);
        var matches =
            from heading in headings
            from column in Enumerable.Range(0, Written.Count)
            where Written[column].Length is > 0 and < 200
            let closeness = heading.Match(Written[column])
            where closeness > 0
            orderby closeness descending
            select (heading, column, closeness);
        var all = matches.ToList();
        foreach (var (heading, column, closeness) in all)
        {
            if (!Columns.ContainsValue(column) && Columns.TryAdd(heading, column))
            {
                Closeness += closeness;
            }
        }

        Rivals =
        [
            .. all.Where(match =>
                    !Columns.ContainsValue(match.column)
                    && Columns.TryGetValue(match.heading, out var taken)
                    && match.heading.Match(Written[taken]) == match.closeness
                )
                .Select(match => (match.heading, match.column)),
        ];
        Missing = [.. headings.Where(heading => !heading.Optional && !Columns.ContainsKey(heading))];
    }

    public Table Table { get; }
    public TableRow Row { get; }
    public int FirstDataRow { get; }
    public IReadOnlyList<string> Written { get; }
    public Dictionary<Heading, int> Columns { get; } = [];
    public Heading[] Missing { get; }

    /// <summary>Columns that fit a heading as well as the one that was taken.</summary>
    public (Heading Heading, int Column)[] Rivals { get; }

    private int Closeness { get; }

    public static HeaderMatch Best(IEnumerable<Table> tables, Heading[] headings) =>
        (
            from table in tables
            from index in Enumerable.Range(0, Math.Min(RowsSearched, table.Rows.Count))
            where index == 0 || CouldHead(table.Rows[index].Source)
            from height in Enumerable.Range(1, CanJoin(table, index) ? 2 : 1)
            select new HeaderMatch(table, index, height, headings)
        ).MaxBy(match => (-match.Missing.Length, match.Columns.Count, match.Closeness))!;

    public static bool IsUnitsRow(SampleRow row) =>
        row.Typed == 0 && row.Cells.Count(cell => cell.Length > 0 && Units.FitsUnitsRow(cell)) * 2 > row.Filled;

    /// <summary>Months side by side are headings although they are dates.</summary>
    private static bool CouldHead(SampleRow row) =>
        row.CountOf(CellKind.Text) > row.Typed || row.CountOf(CellKind.Date) is > 2 and var dates && dates == row.Typed;

    private static bool CanJoin(Table table, int index) =>
        index + 1 < table.Rows.Count && table.Rows[index + 1].Source.Typed == 0 && table.Rows[index].Source.Filled > 1;

    /// <summary>A merged cell leaves blanks to its right, so the upper heading carries over them.</summary>
    private static string[] Join(SampleRow upper, SampleRow lower)
    {
        var joined = new string[Math.Max(upper.Count, lower.Count)];
        var above = "";
        for (var column = 0; column < joined.Length; column++)
        {
            above = upper[column].Length > 0 || lower[column].Length == 0 ? upper[column] : above;
            joined[column] = $"{above} {lower[column]}".Trim();
        }

        return joined;
    }
}
