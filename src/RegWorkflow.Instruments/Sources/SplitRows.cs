using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.Sources;

/// <summary>
/// Splits cells that hold several: whole lines, which Excel leaves in one column when it expects another delimiter;
/// "NOx=10.5"; and the "[2026-03-14 08:00:00] 10.5" of a terminal's capture.
/// </summary>
internal sealed class SplitRows(RowSource inner, char mark) : RowSource
{
    private const int RowsJudged = 60;

    public override char Delimiter => mark == ';' ? mark : '\0';

    /// <summary>The sheet itself, unless most of its first rows need splitting.</summary>
    public static Sheet WhereNeeded(Sheet sheet)
    {
        var rows = sheet.Sample(RowsJudged, 10_000, out _);
        bool Most(Func<SampleRow, bool> holds) => rows.Count(holds) * 3 > rows.Count * 2;

        var whole = Most(row => row is { Width: 1, Typed: 0 })
            ? Delimiters.Detect(string.Join('\n', rows.Select(row => row[0])))
            : ' ';
        var mark =
            whole != ' '
            && Most(row => row[0].Contains(whole))
            && rows.Exists(row =>
                row[0]
                    .Split(whole, StringSplitOptions.TrimEntries)
                    .Count(part => SampleRow.KindOf(part.Trim('"')) > CellKind.Text) > 1
            )
                ? whole
            : Most(row => row.Typed > 0 && row.Cells.Any(IsAssignment)) ? '='
            : Most(row =>
                row[0] is ['[', .., not ']'] and var cell
                && cell.IndexOf(']') is > 0 and var end
                && StampParser.TryParse(cell.AsSpan(0, end), out _)
            )
                ? ']'
            : '\0';
        return mark == '\0' ? sheet : sheet with { Open = () => new SplitRows(sheet.Open(), mark) };
    }

    public override bool Read()
    {
        if (!inner.Read())
        {
            return false;
        }

        (Line, IsUnterminated) = (inner.Line, inner.IsUnterminated);
        Clear();
        for (var column = 0; column < inner.Count; column++)
        {
            var cell = inner[column];
            var (start, quoted) = (0, false);
            for (var at = 0; at <= cell.Length; at++)
            {
                quoted ^= at < cell.Length && cell[at] == '"';
                if (at == cell.Length || (cell[at] == mark && !quoted))
                {
                    Append(cell[start..at].Trim().Trim('"'));
                    start = at + 1;
                }
            }
        }

        return true;
    }

    public override void Dispose()
    {
        inner.Dispose();
        base.Dispose();
    }

    private static bool IsAssignment(string cell) =>
        cell.IndexOf('=') is > 0 and var at
        && char.IsLetter(cell[0])
        && NumberText.IsNumber(cell.AsSpan(at + 1).Trim());
}
