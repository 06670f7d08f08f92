using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.Sources;

internal enum CellKind : byte
{
    Blank,
    Text,
    Number,
    Date,
    Time,
}

/// <summary>A row kept in memory, for working out a layout.</summary>
internal sealed class SampleRow(int line, string[] cells, bool[]? storedNumbers = null)
{
    private CellKind[]? _kinds;

    public int Line => line;
    public int Count => cells.Length;
    public IReadOnlyList<string> Cells => cells;
    public IReadOnlyList<Range> Extents { get; init; } = [];

    /// <summary>The number of cells up to the last that is filled.</summary>
    public int Width => Array.FindLastIndex(cells, cell => cell.Length > 0) + 1;
    public int Filled => Count - CountOf(CellKind.Blank);

    /// <summary>The number of cells that hold a number, a date or a time.</summary>
    public int Typed => Filled - CountOf(CellKind.Text);

    private CellKind[] Kinds => _kinds ??= Array.ConvertAll(cells, cell => KindOf(cell));

    public string this[int column] => (uint)column < (uint)cells.Length ? cells[column] : "";

    public static CellKind KindOf(ReadOnlySpan<char> cell) =>
        cell.IsEmpty ? CellKind.Blank
        : NumberText.IsNumber(cell) ? CellKind.Number
        : !StampParser.TryParse(cell, out var stamp) ? CellKind.Text
        : stamp.HasDate ? CellKind.Date
        : CellKind.Time;

    public CellKind Kind(int column) => (uint)column < (uint)cells.Length ? Kinds[column] : CellKind.Blank;

    public int CountOf(CellKind kind)
    {
        var count = 0;
        foreach (var each in Kinds)
        {
            count += each == kind ? 1 : 0;
        }

        return count;
    }

    public bool IsStoredNumber(int column) => column < storedNumbers?.Length && storedNumbers[column];

    public override string ToString() => string.Join(' ', cells).Trim();
}
