using System.Globalization;
using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.Tables;

/// <summary>One cell. Each reading gives null for a blank, and refuses anything else that it cannot read.</summary>
public readonly struct Cell
{
    private readonly TableRow _row;
    private readonly int _column;

    internal Cell(TableRow row, int column) => (_row, _column) = (row, column);

    public string Text => _row.Source[_column];

    /// <summary>The text to compare with a name: "NOₓ" is "NOx", and an accent is one character with its letter.</summary>
    public string Plain => Headings.Normalize(Text);
    public bool IsBlank => Text.Length == 0;

    /// <summary>False for a time of day that stands alone.</summary>
    public bool HasDate =>
        TryNumber(out var number)
            ? (NumericDates.FromSerial(number) ?? NumericDates.FromDigits(number)) is not null
            : StampParser.TryParse(Text, out var stamp) && stamp.HasDate;

    /// <summary>False for a date that stands alone.</summary>
    public bool HasTime =>
        TryNumber(out var number)
            ? !double.IsInteger(number) || number > 1e9
            : StampParser.TryParse(Text, out var stamp) && stamp.Time is not null;

    /// <summary>-9999, or another number that data systems write where they have none.</summary>
    public bool IsMissingCode => TryNumber(out var number) && Series.StatusWords.IsUsualMissingCode(number);

    /// <summary>The offset from UTC, when the cell is a time that states one.</summary>
    public TimeSpan? Offset => StampParser.TryParse(Text, out var stamp) ? stamp.Offset : null;

    /// <summary>A unit after the number, as in "12 ppm" or "5%", is passed over.</summary>
    public bool TryNumber(out double value)
    {
        var thousands = _row.Source.IsStoredNumber(_column) ? Thousands.None : _row.Table.Marks[_column];
        value = NumberText.Parse(Text, thousands);
        if (
            double.IsNaN(value)
            && NumberText.ParseLeading(Text, thousands, out var unit) is var number
            && Units.IsUnit(unit)
        )
        {
            value = number;
        }

        return !double.IsNaN(value);
    }

    public double? Number() =>
        IsBlank ? null
        : TryNumber(out var value) ? value
        : throw Refuse("is not a number");

    public DateOnly? Date() => Moment() is { } moment ? DateOnly.FromDateTime(moment) : null;

    /// <summary>Also takes a date without a year, as Excel's "14-Jul", in the year that puts it nearest.</summary>
    public DateOnly? Date(DateOnly near)
    {
        if (TryNumber(out _) || !StampParser.TryParse(Text, out var stamp) || !stamp.LacksYear)
        {
            return Date();
        }

        // Nearness settles the order of day and month too.
        return ((DateOrder[])[DateOrder.MonthFirst, DateOrder.DayFirst])
            .SelectMany(order => Enumerable.Range(near.Year - 1, 3).Select(year => stamp.Date(order, year)))
            .OfType<DateTime>()
            .Select(day => (DateOnly?)DateOnly.FromDateTime(day))
            .MinBy(day => Math.Abs(day!.Value.DayNumber - near.DayNumber))
            ?? throw Refuse("is not a date");
    }

    /// <summary>A date with its time, or at midnight when it has none.</summary>
    public DateTime? Moment()
    {
        if (IsBlank)
        {
            return null;
        }

        var moment =
            TryNumber(out var number) ? NumericDates.FromSerial(number) ?? NumericDates.FromDigits(number)
            : StampParser.TryParse(Text, out var stamp) && !stamp.LacksYear
                ? stamp.Date(_row.Table.OrderOf(stamp)) + stamp.Time.GetValueOrDefault()
            : null;
        return moment ?? throw Refuse("is not a date with a day, a month and a year");
    }

    /// <summary>The first day of a month written as "2026-03", "3/2026", "March 2026", "Mar-26" or any date in it.</summary>
    public DateOnly? Month()
    {
        string[] formats =
        [
            "yyyy-M",
            "yyyy/M",
            "M/yyyy",
            "M-yyyy",
            "M.yyyy",
            "MMM yyyy",
            "MMMM yyyy",
            "MMM-yyyy",
            "MMM-yy",
            "MMM yy",
            "MMMM, yyyy",
        ];
        return DateOnly.TryParseExact(Text, formats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var month)
                ? month
            : Date() is { } date ? new DateOnly(date.Year, date.Month, 1)
            : null;
    }

    /// <summary>The time since midnight, up to 24:00: "8:05", "8:05 PM", "0805", or Excel's fraction of a day.</summary>
    public TimeSpan? Time()
    {
        if (IsBlank)
        {
            return null;
        }

        var time =
            !TryNumber(out var number) ? (StampParser.TryParse(Text, out var stamp) ? stamp.Time : null)
            : Text.Length is 3 or 4 && Text.All(char.IsAsciiDigit) ? NumericDates.TimeFromDigits(number * 100)
            : number < 1 ? NumericDates.TimeFromFraction(number)
            : NumericDates.FromSerial(number)?.TimeOfDay;
        return time ?? throw Refuse("is not a time of day");
    }

    public bool? YesNo() =>
        Headings.Normalize(Text).TrimEnd('.').ToUpperInvariant() switch
        {
            "" => null,
            "YES" or "Y" or "TRUE" or "T" or "1" or "1.0" or "X" or "✓" or "✔" or "ON" or "USED" => true,
            "NO" or "N" or "FALSE" or "F" or "0" or "0.0" or "OFF" or "NOT USED" => false,
            _ => throw Refuse("is neither yes nor no"),
        };

    /// <summary>A refusal that names this cell: <c>Line 4, column "Load": "abc" </c> and the complaint.</summary>
    public UnreadableFileException Refuse(string complaint) =>
        new(
            $"Line {_row.Line}, column {_row.NameOf(_column)}: {(IsBlank ? "the empty cell" : $"\"{Excerpt.Of(Text)}\"")} {complaint}."
        );

    public override string ToString() => Text;
}
