using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.Sources;

/// <summary>
/// Splits text into rows and cells. CSV libraries do not serve here: instruments align columns with runs of blanks,
/// and write lone quotation marks (a 2" probe) that a strict parser takes to open a cell, swallowing the rows after it.
/// </summary>
internal sealed class DelimitedRows : RowSource
{
    private const int LinesInOneCell = 50;

    // The buffer always holds the longest line allowed, so that no row is split across two fillings.
    private const int Lookahead = ReadingLimits.LineLength + 4;

    private readonly TextReader _reader;
    private readonly char _delimiter;
    private int _at;
    private int _end;
    private int _lineStart;
    private int _nextLine = 1;
    private bool _drained;

    public DelimitedRows(TextReader reader, char delimiter)
    {
        (_reader, _delimiter) = (reader, delimiter);
        Buffer = ArrayPool<char>.Shared.Rent(4 * Lookahead);
    }

    public override char Delimiter => _delimiter;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override bool Read()
    {
        if (!_drained && _end - _at < Lookahead)
        {
            Fill();
        }

        if (_at == _end)
        {
            return false;
        }

        Clear();
        (Line, _lineStart) = (_nextLine++, _at);
        var lineEnd = _delimiter == ' ' ? -1 : SplitPlain();
        if (lineEnd < 0)
        {
            Clear();
            lineEnd = _delimiter == ' ' ? SplitAtBlanks() : SplitQuoted();
        }

        if (lineEnd - _lineStart > ReadingLimits.LineLength)
        {
            throw ReadingLimits.Exceeded($"The length of line {Line} is", ReadingLimits.LineLength, "characters");
        }

        IsUnterminated = lineEnd == _end;

        // Some programs end lines with CR CR LF.
        var rest = Buffer.AsSpan(lineEnd, _end - lineEnd);
        _at =
            lineEnd
            + (
                rest is ['\r', '\n', ..] ? 2
                : rest is ['\r', '\r', '\n', ..] ? 3
                : Math.Min(1, rest.Length)
            );
        return true;
    }

    public override Range Extent(int column)
    {
        var slice = SliceAt(column);
        return (slice.Start - _lineStart)..(slice.Start - _lineStart + slice.Length);
    }

    public override void Dispose()
    {
        _reader.Dispose();
        if (Buffer.Length > 0)
        {
            ArrayPool<char>.Shared.Return(Buffer);
            Buffer = [];
        }

        base.Dispose();
    }

    private void Fill()
    {
        Buffer.AsSpan(_at, _end - _at).CopyTo(Buffer);
        (_end, _at) = (_end - _at, 0);
        _end += _reader.ReadBlock(Buffer.AsSpan(_end));
        _drained = _end < Buffer.Length;

        // Text copied from a web page is laid out with hard spaces. Between digits they group thousands.
        for (
            var at = 0;
            _delimiter == ' ' && Buffer.AsSpan(at, _end - at).IndexOf('\u00a0') is >= 0 and var found;
            at++
        )
        {
            at += found;
            Buffer[at] =
                at > 0 && at + 1 < _end && char.IsAsciiDigit(Buffer[at - 1]) && char.IsAsciiDigit(Buffer[at + 1])
                    ? Buffer[at]
                    : ' ';
        }
    }

    /// <summary>The usual line, eight characters at a step. Returns its end, or -1 on meeting a quotation mark.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int SplitPlain()
    {
        var text = MemoryMarshal.Cast<char, ushort>(Buffer.AsSpan(0, _end));
        var delimiters = Vector128.Create((ushort)_delimiter);
        var start = _at;
        for (var at = _at; at + Vector128<ushort>.Count <= text.Length; at += Vector128<ushort>.Count)
        {
            var block = Vector128.Create<ushort>(text[at..]);
            var special =
                Vector128.Equals(block, delimiters)
                | Vector128.Equals(block, Vector128.Create((ushort)'"'))
                | Vector128.LessThanOrEqual(block, Vector128.Create((ushort)'\r'));
            for (var found = special.ExtractMostSignificantBits(); found != 0; found &= found - 1)
            {
                var position = at + BitOperations.TrailingZeroCount(found);
                var character = (char)text[position];
                if (character == _delimiter)
                {
                    Add(start, position - start);
                    start = position + 1;
                }
                else if (character is '\r' or '\n')
                {
                    Add(start, position - start);
                    return position;
                }
                else if (character == '"')
                {
                    return -1;
                }
            }
        }

        return -1;
    }

    private int SplitQuoted()
    {
        for (var at = _at; ; at++)
        {
            var start = SkipSpaces(at);
            if (!TryAddQuoted(start, out at))
            {
                at = IndexOrEnd(start, Buffer.AsSpan(start, _end - start).IndexOfAny(_delimiter, '\r', '\n'));
                Add(start, at - start);
            }

            if (IsLineEnd(at))
            {
                return at;
            }
        }
    }

    private int SplitAtBlanks()
    {
        for (var at = _at; ; )
        {
            var start = IndexOrEnd(at, Buffer.AsSpan(at, _end - at).IndexOfAnyExcept(' ', '\t'));
            if (IsLineEnd(start))
            {
                JoinSpelledDate();
                return start;
            }

            if (TryAddQuoted(start, out at))
            {
                continue;
            }

            at = IndexOrEnd(start, Buffer.AsSpan(start, _end - start).IndexOfAny(" \t\r\n"));
            Add(start, at - start);
            if (this[Count - 1] is "AM" or "PM" or "am" or "pm" && this[Count - 2].Contains(':'))
            {
                JoinWithNext(Count - 2);
            }
        }
    }

    /// <summary>Makes one cell of the "14 MAR 26" or "Mar 14, 2026" that stands first in a line, or after its number.</summary>
    private void JoinSpelledDate()
    {
        static bool IsDigits(ReadOnlySpan<char> cell) =>
            cell.TrimEnd(',') is { Length: > 0 and <= 4 } digits && !digits.ContainsAnyExceptInRange('0', '9');

        for (var first = 0; first < 2 && first + 3 < Count; first++)
        {
            var (one, two) = (first, first + 1);
            if (
                IsDigits(this[first + 2])
                && (
                    (IsDigits(this[one]) && DateWords.IsMonth(this[two], out _) && !this[first + 2].EndsWith(','))
                    || (IsDigits(this[two]) && DateWords.IsMonth(this[one], out _))
                )
            )
            {
                JoinWithNext(first);
                JoinWithNext(first);
                return;
            }
        }
    }

    /// <summary>Takes a well-formed quoted cell. A quotation mark that is not closed properly is ordinary text.</summary>
    private bool TryAddQuoted(int start, out int next)
    {
        next = start;
        if (start == _end || Buffer[start] != '"')
        {
            return false;
        }

        var reach = Math.Min(_end, _lineStart + Lookahead - 1);
        var (close, doubled) = (start + 1, false);
        while (true)
        {
            var found = close < reach ? Buffer.AsSpan(close, reach - close).IndexOf('"') : -1;
            if (found < 0)
            {
                return false;
            }

            close += found;
            if (close + 1 == _end || Buffer[close + 1] != '"')
            {
                break;
            }

            (close, doubled) = (close + 2, true);
        }

        var content = Buffer.AsSpan(start + 1, close - start - 1);
        var breaks = content.ContainsAny('\r', '\n') ? Math.Max(content.Count('\n'), content.Count('\r')) : 0;
        var after = _delimiter == ' ' ? close + 1 : SkipSpaces(close + 1);
        if (breaks > LinesInOneCell || !(IsLineEnd(after) || Buffer[after] == _delimiter))
        {
            return false;
        }

        _nextLine += breaks;
        Add(start + 1, doubled ? Unescape(content) : content.Length);
        next = after;
        return true;
    }

    private static int Unescape(Span<char> content)
    {
        var length = 0;
        for (var i = 0; i < content.Length; i += content[i] == '"' ? 2 : 1)
        {
            content[length++] = content[i];
        }

        return length;
    }

    private int SkipSpaces(int at)
    {
        while (at < _end && Buffer[at] == ' ')
        {
            at++;
        }

        return at;
    }

    private int IndexOrEnd(int from, int found) => found < 0 ? _end : from + found;

    private bool IsLineEnd(int at) => at == _end || Buffer[at] is '\r' or '\n';
}
