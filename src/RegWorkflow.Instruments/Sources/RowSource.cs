using System.Runtime.CompilerServices;

namespace RegWorkflow.Instruments.Sources;

/// <summary>The rows of one sheet, one at a time. Cells are slices of a shared buffer, valid until the next row.</summary>
internal abstract class RowSource : IDisposable
{
    private Slice[] _cells = new Slice[64];
    private int _appended;

    /// <summary>The line of a text file, or the row of a sheet, counted from 1.</summary>
    public int Line { get; protected set; }
    public int Count { get; private set; }

    /// <summary>A space stands for runs of blanks; a workbook has none.</summary>
    public virtual char Delimiter => '\0';

    /// <summary>True on a last line that has no line end.</summary>
    public bool IsUnterminated { get; protected set; }

    public bool IsBlank
    {
        get
        {
            var column = 0;
            while (column < Count && this[column].IsEmpty)
            {
                column++;
            }

            return column == Count;
        }
    }

    protected char[] Buffer { get; set; } = [];

    /// <summary>The trimmed cell; empty for a column that the row lacks.</summary>
    public ReadOnlySpan<char> this[int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if ((uint)column >= (uint)Count)
            {
                return default;
            }

            var slice = _cells[column];
            var text = new ReadOnlySpan<char>(Buffer, slice.Start, slice.Length);
            return text.IsEmpty || (IsPlain(text[0]) && IsPlain(text[^1])) ? text : Trim(text);
        }
    }

    public abstract bool Read();

    /// <summary>True for a workbook's own number, which has a decimal point whatever the texts around it have.</summary>
    public bool IsStoredNumber(int column) => (uint)column < (uint)Count && _cells[column].IsStoredNumber;

    /// <summary>Where the cell ends within its line. Only files laid out with blanks know.</summary>
    public virtual Range Extent(int column) => default;

    /// <summary>Makes column i of this row the cell now at <c>order[i]</c>, or an empty one for -1.</summary>
    public void Rearrange(ReadOnlySpan<int> order)
    {
        Span<Slice> before = stackalloc Slice[Count];
        _cells.AsSpan(0, Count).CopyTo(before);
        Clear();
        foreach (var column in order)
        {
            var slice = (uint)column < (uint)before.Length ? before[column] : default;
            Add(slice.Start, slice.Length, slice.IsStoredNumber);
        }
    }

    /// <summary>Makes one cell of this and the next. Only for text laid out with blanks.</summary>
    public void JoinWithNext(int column)
    {
        var (cell, next) = (_cells[column], _cells[column + 1]);
        _cells[column] = cell with { Length = next.Start + next.Length - cell.Start };
        _cells.AsSpan(column + 2, --Count - column - 1).CopyTo(_cells.AsSpan(column + 1));
    }

    public SampleRow Copy()
    {
        var cells = new string[Count];
        bool[]? stored = null;
        for (var column = 0; column < Count; column++)
        {
            cells[column] = this[column].ToString();
            if (IsStoredNumber(column))
            {
                (stored ??= new bool[Count])[column] = true;
            }
        }

        return new(Line, cells, stored)
        {
            Extents = Delimiter == ' ' ? [.. Enumerable.Range(0, Count).Select(Extent)] : [],
        };
    }

    public virtual void Dispose() { }

    protected void Clear() => (Count, _appended) = (0, 0);

    /// <summary>Adds a cell by copying its text, for sources that do not have the whole row in their buffer.</summary>
    protected void Append(ReadOnlySpan<char> text, bool isStoredNumber = false)
    {
        var needed = _appended + text.Length;
        if (needed > Buffer.Length)
        {
            Buffer =
                needed <= ReadingLimits.LineLength
                    ? [.. Buffer, .. new char[needed]]
                    : throw ReadingLimits.Exceeded(
                        $"The length of row {Line} is",
                        ReadingLimits.LineLength,
                        "characters"
                    );
        }

        text.CopyTo(Buffer.AsSpan(_appended));
        Add(_appended, text.Length, isStoredNumber);
        _appended = needed;
    }

    protected Slice SliceAt(int column) => _cells[column];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    protected void Add(int start, int length, bool isStoredNumber = false)
    {
        if (Count < _cells.Length || Grow(length))
        {
            _cells[Count++] = new(start, length, isStoredNumber);
        }
    }

    private static bool IsPlain(char character) => character is > ' ' and < '\u007f';

    private static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text)
    {
        static bool IsPadding(char c) => c <= ' ' || char.IsWhiteSpace(c) || c is '\ufeff' or '\u200b';

        var (start, end) = (0, text.Length);
        while (start < end && IsPadding(text[start]))
        {
            start++;
        }

        while (end > start && IsPadding(text[end - 1]))
        {
            end--;
        }

        return text[start..end];
    }

    /// <summary>Excel can pad a row with thousands of empty cells; those past the limit are dropped.</summary>
    private bool Grow(int lengthOfNextCell)
    {
        if (Count < ReadingLimits.Columns)
        {
            Array.Resize(ref _cells, Math.Min(Count * 2, ReadingLimits.Columns));
            return true;
        }

        return lengthOfNextCell == 0
            ? false
            : throw ReadingLimits.Exceeded($"Line {Line} has", ReadingLimits.Columns, "columns");
    }

    protected readonly record struct Slice(int Start, int Length, bool IsStoredNumber);
}
