using System.Runtime.CompilerServices;

namespace RegWorkflow.Instruments.Cells;

/// <summary>
/// Reads a date, a time or both in any order and spelling, without being told a format. A bare number is no stamp:
/// only its column can say whether it counts days or seconds.
/// </summary>
internal ref struct StampParser
{
    private const int LongestStamp = 72;

    private readonly ReadOnlySpan<char> _text;
    private int _at;
    private Stamp _stamp;
    private int _dateNumbers;
    private int _longYearAt;
    private int _lastDigits;
    private int _month;
    private bool _isoOrSeconds;

    private StampParser(ReadOnlySpan<char> text)
    {
        _text = text;
        _longYearAt = -1;
    }

    private readonly char Next => Peek(0);
    private readonly bool DateIsWhole => _dateNumbers + (_month > 0 ? 1 : 0) == 3;

    public static bool TryParse(ReadOnlySpan<char> text, out Stamp stamp) =>
        IsoStamp.TryParse(text, out stamp) || TryParseAny(text, out stamp);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool TryParseAny(ReadOnlySpan<char> text, out Stamp stamp)
    {
        var parser = new StampParser(text.Length <= LongestStamp && text.Contains('h') ? WithColons(text) : text);
        var parsed = text.Length is >= 3 and <= LongestStamp && parser.ReadAll() && parser.SettleShape();
        stamp = parser._stamp;
        return parsed;
    }

    /// <summary>Canadian French writes 13 h 32 min 05 s.</summary>
    private static string WithColons(ReadOnlySpan<char> text) =>
        text.ToString().Replace('\u00a0', ' ').Replace(" h ", ":").Replace(" min ", ":") is var plain
        && plain.EndsWith(" s", StringComparison.Ordinal)
            ? plain[..^2]
            : plain;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadAll()
    {
        while (_at < _text.Length)
        {
            var next = Next;
            var understood =
                char.IsAsciiDigit(next) ? ReadNumber()
                : next is '+' or '-' && _stamp.Time is not null && (DateIsWhole || _dateNumbers == 0) ? ReadOffset()
                : next is '(' or '[' && _stamp.Offset is not null ? SkipZoneName()
                : next is '/' or ' ' or '.' or ',' or '_' or '\u00a0' or '\u202f' or '\'' or '"' or '[' or ']' or '#'
                    ? Skip()
                : next == '-' ? _at > 0 && Skip()
                : char.IsLetter(next) && ReadWord();
            if (!understood)
            {
                return false;
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadNumber()
    {
        var value = ReadDigits(out var digits);
        if (DateIsWhole || (Next == ':' && digits <= 2))
        {
            return _stamp.Time is null && ReadTime(value, digits);
        }

        if (digits == 8 && _dateNumbers == 0 && Next is 'T' or ' ' or '_' or '-')
        {
            (_stamp.First, _stamp.Second, _stamp.Third) = (value / 10_000, value / 100 % 100, value % 100);
            (_dateNumbers, _longYearAt) = (3, 0);
            return true;
        }

        if (digits is 3 or > 4 || (digits == 4 && _longYearAt >= 0))
        {
            return false;
        }

        _longYearAt = digits == 4 ? _dateNumbers : _longYearAt;
        _lastDigits = digits;
        switch (_dateNumbers++)
        {
            case 0:
                _stamp.First = value;
                _stamp.IsDotted = Next == '.';
                return _month > 0 || Next != ',';
            case 1:
                _stamp.Second = value;
                break;
            default:
                _stamp.Third = value;
                break;
        }

        // SAS and web servers join the time to the date with a colon.
        return Next != ':' || Skip();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadTime(int leading, int digits)
    {
        var (hour, minute, second) = digits switch
        {
            <= 2 => (leading, 0, 0),
            4 => (leading / 100, leading % 100, 0),
            6 => (leading / 10_000, leading / 100 % 100, leading % 100),
            _ => (int.MaxValue, 0, 0),
        };
        var separator = Next;
        var hasSeconds = digits == 6;
        if (digits <= 2 && separator is ':' or '.' or '-' or '_' or 'h' or '时' or '時' && DigitFollows())
        {
            _at++;
            minute = ReadDigits(out _);
            hasSeconds = (Next == separator || Next == '分') && DigitFollows();
            second = hasSeconds && Skip() ? ReadDigits(out _) : 0;
        }

        var ticks = 0L;
        if (Next is '.' or ',' or ':' && char.IsAsciiDigit(Peek(1)))
        {
            // 24:45.3 is what Excel leaves of a stamp with fractions: the date and the hour are gone.
            if (!hasSeconds)
            {
                return false;
            }

            _at++;
            for (var worth = TimeSpan.TicksPerSecond / 10; char.IsAsciiDigit(Next); worth /= 10)
            {
                ticks += (_text[_at++] - '0') * worth;
            }
        }

        _isoOrSeconds |= hasSeconds;
        ticks += (hour * 3600L + minute * 60L + second) * TimeSpan.TicksPerSecond;
        _stamp.Time = new TimeSpan(ticks);
        return hour <= 24 && minute < 60 && second <= 60 && ticks <= TimeSpan.TicksPerDay;
    }

    /// <summary>Also passes the blank that stands for a leading zero in "8: 5: 0".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool DigitFollows() =>
        char.IsAsciiDigit(Peek(1))
        || (Next == ':' && Peek(1) == ' ' && char.IsAsciiDigit(Peek(2)) && !char.IsAsciiDigit(Peek(3)) && Skip());

    /// <summary>After an offset, "(Eastern Daylight Time)" or "[America/New_York]" adds nothing.</summary>
    private bool SkipZoneName()
    {
        _at = _text.Length;
        return _text[^1] is ')' or ']';
    }

    /// <summary>An offset from UTC, or the end of a range such as 10:00-11:00, of which the start is kept.</summary>
    private bool ReadOffset()
    {
        var sign = _text[_at++] == '-' ? -1 : 1;
        if (Next == ' ')
        {
            var isRange =
                sign < 0
                && TryParse(_text[_at..], out var end)
                && end.Time is not null
                && (DateIsWhole || !end.HasDate);
            _at = isRange ? _text.Length : _at;
            return sign < 0;
        }

        var leading = ReadDigits(out var digits);
        var minutes = digits > 2 ? leading / 100 * 60 + leading % 100 : leading * 60;
        minutes += Next == ':' && Skip() ? ReadDigits(out _) : 0;
        var after = TimeSpan.FromMinutes(minutes) - _stamp.Time.GetValueOrDefault();
        if (sign < 0 && !_isoOrSeconds && (after.TotalMinutes + 1440) % 1440 is > 0 and <= 60)
        {
            return true;
        }

        _stamp.Offset = TimeSpan.FromMinutes(sign * minutes);
        return digits is >= 1 and <= 4 && minutes <= 14 * 60;
    }

    private bool ReadWord()
    {
        var start = _at;
        while (char.IsLetter(Next))
        {
            _at++;
        }

        var word = _text[start.._at];
        if (word is "T" or "t")
        {
            _isoOrSeconds = true;
            return DateIsWhole;
        }

        if (word is ['a' or 'A' or 'p' or 'P'] or ['a' or 'A' or 'p' or 'P', 'm' or 'M'])
        {
            _at += Next == '.' && Peek(1) is 'm' or 'M' ? 2 : 0;
            return ApplyHalfOfDay(afternoon: word[0] is 'p' or 'P');
        }

        if (_stamp.Time is not null && DateWords.IsZone(word, out var hours))
        {
            _stamp.Offset ??= TimeSpan.FromHours(hours);
            return true;
        }

        return (_month == 0 && !DateIsWhole && DateWords.IsMonth(word, out _month)) || DateWords.IsFiller(word);
    }

    private bool ApplyHalfOfDay(bool afternoon)
    {
        if (_stamp is { Time: null, First: <= 12 } && (_dateNumbers, _month) == (1, 0))
        {
            (_stamp, _dateNumbers) = (new() { Time = TimeSpan.FromHours(_stamp.First) }, 0);
        }

        if (_stamp.Time is not { } time)
        {
            return false;
        }

        var shift = afternoon ? (time.Hours < 12 ? 12 : 0) : (time.Hours == 12 ? -12 : 0);
        _stamp.Time = time + TimeSpan.FromHours(shift);
        return time.Days == 0 && (afternoon || time.Hours <= 12);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool SettleShape()
    {
        var (first, second) = (_stamp.First, _stamp.Second);
        switch (_dateNumbers, _month > 0, _longYearAt)
        {
            case (0, false, _):
                return _stamp.Time is not null;
            case (3, false, 0):
                _stamp.Shape = DateShape.Settled;
                return true;
            case (3, false, 2):
                _stamp.Shape = DateShape.YearLast;
                return true;
            case (3, false, -1):
                _stamp.Shape = DateShape.ShortYear;
                return _lastDigits == 2;
            case (2, false, -1):
                _stamp.Shape = DateShape.NoYear;
                return _stamp.Time is not null || _text.ContainsAny('/', '-');
            case (2, true, _):
                (_stamp.First, _stamp.Third) = _longYearAt == 0 ? (first, second) : (second, first);
                (_stamp.Second, _stamp.Shape) = (_month, DateShape.Settled);
                return true;
            case (1, true, -1):
                (_stamp.First, _stamp.Second, _stamp.Shape) = (_month, first, DateShape.NamedMonthNoYear);
                return true;
            default:
                return false;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadDigits(out int digits)
    {
        var (at, value) = (_at, 0);
        for (; (uint)at < (uint)_text.Length && char.IsAsciiDigit(_text[at]); at++)
        {
            value = Math.Min(value, 99_999_999) * 10 + (_text[at] - '0');
        }

        digits = at - _at;
        _at = at;
        return value;
    }

    private readonly char Peek(int ahead) => (uint)(_at + ahead) < (uint)_text.Length ? _text[_at + ahead] : '\0';

    private bool Skip()
    {
        _at++;
        return true;
    }
}
