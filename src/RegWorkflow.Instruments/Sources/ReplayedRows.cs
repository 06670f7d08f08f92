namespace RegWorkflow.Instruments.Sources;

/// <summary>Sampled rows as a source again, to try a way of reading on them.</summary>
internal sealed class ReplayedRows(IReadOnlyList<SampleRow> rows) : RowSource
{
    private int _next;

    public override bool Read()
    {
        if (_next == rows.Count)
        {
            return false;
        }

        var row = rows[_next++];
        Line = row.Line;
        Clear();
        foreach (var cell in row.Cells)
        {
            Append(cell);
        }

        return true;
    }
}
