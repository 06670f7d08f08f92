using System.Globalization;
using RegWorkflow.Application.Cases;

namespace RegWorkflow.Application.Duties;

/// <summary>The user's own recurring obligations. Each case calls for the next, whether or not it has been met.</summary>
internal static class PermitSeries
{
    public const string Process = "permit-obligation";
    private const int OpensDaysAhead = 90;

    public static IEnumerable<Duty> Of(Plant plant) =>
        from last in plant.Cases.Values
        where
            last is { ProcessId: Process, Status: not CaseStatus.Cancelled }
            && last.Facts.ContainsKey("everyMonths")
            && last.Facts.ContainsKey("due")
        let why = $"{last.TextOf("what")} recurs every {last.TextOf("everyMonths")} months ({last.TextOf("source")})."
        select Duty.Of(Process, why, After(plant, last)) with
        {
            DeviceId = last.DeviceId,
        };

    private static IEnumerable<Occurrence> After(Plant plant, Case last)
    {
        var key = $"after-{last.Id}";
        var hasSuccessor = plant.Links.ContainsKey(DutyPlan.KeyOf(Process, last.DeviceId, key));
        var due = last.DateOf("due")!.Value;

        // A series that is entered with an old first date starts from the day it was entered.
        var notBefore = last.Facts.ContainsKey("firstDue") ? due : last.OpenedOn;

        // A date that was clipped to a short month's end returns to its day in a longer one.
        var first =
            last.DateOf("firstDue") is { } known && known.AddMonths(MonthsBetween(known, due)) == due ? known : due;
        var every = int.Parse(last.TextOf("everyMonths"), CultureInfo.InvariantCulture);
        var dates = Enumerable
            .Range(1, int.MaxValue - 1)
            .Select(count => first.AddMonths(MonthsBetween(first, due) + count * every))
            .SkipWhile(day => day < notBefore)
            .TakeWhile(
                (day, index) => !(day > last.DateOf("until")) && (index == 0 || (!hasSuccessor && day <= plant.Horizon))
            );
        return dates.Select(
            (day, index) =>
                new Occurrence(
                    index == 0 ? key : $"{key}/{index}",
                    new FactSet(last.Facts) { { "due", day }, { "firstDue", first } }
                )
                {
                    OpensOn = index == 0 ? day.AddDays(-OpensDaysAhead) : null,
                    OwedOn = day,
                    Matches = _ => false,
                    AssigneeId = last.AssigneeId,
                }
        );
    }

    private static int MonthsBetween(DateOnly earlier, DateOnly later) =>
        (later.Year - earlier.Year) * 12 + later.Month - earlier.Month;
}
