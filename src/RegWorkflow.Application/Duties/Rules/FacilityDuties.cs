using System.Globalization;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Requirements;

namespace RegWorkflow.Application.Duties;

/// <summary>The yearly duties that a facility has once, however many devices give rise to them.</summary>
internal static class FacilityDuties
{
    private const string QualityPlan = "qa-plan-annual";
    private const string Statement = "emission-statement";

    public static IEnumerable<Duty> Of(Plant plant)
    {
        var certified = (
            from unit in plant.Units
            let since = new[] { unit.CertifiedOn(MonitorSystems.Gas), unit.CertifiedOn(MonitorSystems.Opacity) }.Min()
            where since is not null
            select (unit.Device, Since: since.Value)
        ).ToList();
        yield return certified.Count == 0
            ? Duty.None(QualityPlan, "No device has a certified CEM system.")
            : Duty.Of(
                QualityPlan,
                $"The facility has CEM systems on {string.Join(", ", certified.Select(one => one.Device.Name))} (Env-A 808.06(c)).",
                Yearly(plant, QualityPlan, due =>
                    certified.Exists(one => one.Since < due && !(one.Device.RetiredOn < due))
                )
            );

        var reported = plant
            .Units.Where(unit => unit.Answers.IsInEmissionStatement)
            .Select(unit => unit.Device)
            .ToList();
        yield return reported.Count == 0
            ? Duty.None(Statement, "No device is marked as reported in it.")
            : Duty.Of(
                Statement,
                $"It reports the emissions of {string.Join(", ", reported.Select(device => device.Name))}.",
                Yearly(plant, Statement, due =>
                    reported.Exists(device =>
                        !(device.StartedOn?.Year >= due.Year) && !(device.RetiredOn?.Year < due.Year - 1)
                    )
                )
            );
    }

    private static IEnumerable<Occurrence> Yearly(Plant plant, string processId, Func<DateOnly, bool> isOwed) =>
        from year in plant
            .Quarters()
            .Select(quarter => quarter.Year)
            .Prepend(plant.Quarters().First().Year - 1)
            .Distinct()
        let facts = new FactSet { { "year", year } }
        let due = plant.DueOf(processId, facts)
        where due is not null && isOwed(due.Value)
        select new Occurrence(year.ToString(CultureInfo.InvariantCulture), facts)
        {
            OpensOn = new DateOnly(due.Value.Year, 1, 1),
            StaleAfter = due.Value,
            Matches = found => found.TextOf("year") == facts["year"],
        };
}
