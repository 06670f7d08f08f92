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
        (Line, Buffer) = (row.Line, string.Concat(row.Cells).ToCharArray());
        Clear();
        for (int column = 0, start = 0; column < row.Count; start += row[column++].Length)
        {
            Add(start, row[column].Length);
        }

        return true;
    }
}
