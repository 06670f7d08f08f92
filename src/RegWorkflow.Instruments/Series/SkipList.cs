using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series;

/// <summary>The lines that were not taken: all counted, the first thousand kept.</summary>
internal sealed class SkipList
{
    private const int Kept = 1_000;

    public List<SkippedRow> Rows { get; } = [];
    public int Count { get; private set; }

    public static string Place(string sheet, int line) =>
        sheet.Length == 0 ? $"line {line}" : $"line {line} of \"{sheet}\"";

    public void Add(string sheet, SampleRow row, string reason)
    {
        if (Count++ < Kept)
        {
            Rows.Add(new(sheet, row.Line, reason, Excerpt.Of(row.ToString(), 120)));
        }
    }

    public IEnumerable<string> Warnings() =>
        Rows is [var first, ..]
            ?
            [
                $"Lines not taken: {Count}. The first is {Place(first.Sheet, first.Line)} ({first.Reason}): {Excerpt.Of(first.Text)}",
            ]
            : [];
}
