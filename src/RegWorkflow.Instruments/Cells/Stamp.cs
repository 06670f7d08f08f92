namespace RegWorkflow.Instruments.Cells;

internal enum DateShape : byte
{
    None,

    /// <summary>Year, month and day, known to be so.</summary>
    Settled,

    /// <summary>Day and month in either order, then a four-digit year.</summary>
    YearLast,

    /// <summary>Three numbers of at most two digits.</summary>
    ShortYear,

    /// <summary>Day and month in either order.</summary>
    NoYear,

    /// <summary>A named month and a day.</summary>
    NamedMonthNoYear,
}

/// <summary>A date, a time or both as a cell spells them, before the order of day and month is settled.</summary>
internal record struct Stamp
{
    private const int CenturyPivot = 70;

    public DateShape Shape { get; set; }
    public int First { get; set; }
    public int Second { get; set; }
    public int Third { get; set; }
    public bool IsDotted { get; set; }

    /// <summary>Up to and including 24:00.</summary>
    public TimeSpan? Time { get; set; }
    public TimeSpan? Offset { get; set; }

    public readonly bool HasDate => Shape != DateShape.None;
    public readonly bool LacksYear => Shape is DateShape.NoYear or DateShape.NamedMonthNoYear;
    public readonly bool DependsOnOrder => Shape is DateShape.YearLast or DateShape.ShortYear or DateShape.NoYear;

    public static int FullYear(int year) => year >= 100 ? year : year + (year < CenturyPivot ? 2000 : 1900);

    public static DateTime? DateOf(int year, int month, int day) =>
        year is >= 1899 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;

    /// <summary>Midnight of the date, or null when there is no such date in that order.</summary>
    public readonly DateTime? Date(DateOrder order, int yearIfLacking = 2000) =>
        (Shape, order) switch
        {
            (DateShape.None, _) or (DateShape.YearLast or DateShape.NoYear, DateOrder.YearFirst) => null,
            (DateShape.Settled, _) or (DateShape.ShortYear, DateOrder.YearFirst) => DateOf(
                FullYear(First),
                Second,
                Third
            ),
            (DateShape.NamedMonthNoYear, _) or (DateShape.NoYear, DateOrder.MonthFirst) => DateOf(
                yearIfLacking,
                First,
                Second
            ),
            (DateShape.NoYear, _) => DateOf(yearIfLacking, Second, First),
            (_, DateOrder.MonthFirst) => DateOf(FullYear(Third), First, Second),
            _ => DateOf(FullYear(Third), Second, First),
        };
}
