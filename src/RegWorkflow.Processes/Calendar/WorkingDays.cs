using PublicHoliday;

namespace RegWorkflow.Processes;

public sealed record Holiday(string Name, DateOnly Day);

/// <summary>Monday to Friday, less the holidays on which the department is closed.</summary>
/// <param name="omitted">Names of <see cref="StandardNames"/> that are not kept.</param>
/// <param name="added">Further single days.</param>
public sealed class WorkingDays(IReadOnlyCollection<string> omitted, IReadOnlyCollection<Holiday> added)
{
    // A holiday counts on its observed date: Friday for a Saturday, Monday for a Sunday.
    private static readonly (string Name, Func<int, PublicHoliday.Holiday> In)[] StandardHolidays =
    [
        ("New Year's Day", USAPublicHoliday.NewYear),
        ("Martin Luther King Jr. Civil Rights Day", USAPublicHoliday.MartinLutherKing),
        ("Presidents' Day", USAPublicHoliday.PresidentsDay),
        ("Memorial Day", USAPublicHoliday.MemorialDay),
        ("Independence Day", USAPublicHoliday.IndependenceDay),
        ("Labor Day", USAPublicHoliday.LaborDay),
        ("Veterans Day", USAPublicHoliday.VeteransDay),
        ("Thanksgiving", USAPublicHoliday.Thanksgiving),
        ("Christmas", USAPublicHoliday.Christmas),
    ];

    public static WorkingDays Standard { get; } = new([], []);

    public static IReadOnlyList<string> StandardNames { get; } = [.. StandardHolidays.Select(holiday => holiday.Name)];

    /// <summary>The holidays kept in a year, in order. Next year's New Year's Day can be one of them.</summary>
    public IEnumerable<Holiday> HolidaysIn(int year) =>
        StandardHolidays
            .Where(holiday => !omitted.Contains(holiday.Name))
            .SelectMany(
                _ => (int[])[year, year + 1],
                (h, y) => new Holiday(h.Name, DateOnly.FromDateTime(h.In(y).ObservedDate))
            )
            .Concat(added)
            .Where(holiday => holiday.Day.Year == year)
            .OrderBy(holiday => holiday.Day);

    public bool Includes(DateOnly day) =>
        day.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday) && HolidaysIn(day.Year).All(h => h.Day != day);

    /// <summary>The last working day on or before the due date, because the agency counts receipt.</summary>
    public DateOnly SendBy(DateOnly due) => Includes(due) ? due : Add(due, -1);

    public DateOnly Add(DateOnly day, int workingDays)
    {
        for (var left = Math.Abs(workingDays); left > 0; left -= Includes(day) ? 1 : 0)
        {
            day = day.AddDays(Math.Sign(workingDays));
        }

        return day;
    }
}
