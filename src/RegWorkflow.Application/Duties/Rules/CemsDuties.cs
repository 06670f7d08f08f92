using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Requirements;

namespace RegWorkflow.Application.Duties;

/// <summary>The duties of Env-A 808 that belong to a device.</summary>
internal static class CemsDuties
{
    public const string Certification = "cems-certification";

    private const string Plan = "monitoring-plan";
    private const string Report = "quarterly-report";

    public static IEnumerable<Duty> Of(Unit unit)
    {
        List<string> systems = [.. new[] { MonitorSystems.Gas, MonitorSystems.Opacity }.Where(unit.Has)];
        if (systems.Count == 0)
        {
            return [Duty.None(Report, "It has no monitors, so the audits and reports of Env-A 808 do not apply.")];
        }

        return
        [
            .. NewSystems(unit, [.. systems.Where(unit.WasUncertified)]),
            .. systems.Select(system => AuditRotation.Of(unit, system)),
            Reports(unit, systems),
        ];
    }

    private static IEnumerable<Duty> NewSystems(Unit unit, List<string> uncertified)
    {
        if (uncertified.Count == 0)
        {
            yield break;
        }

        var answers = unit.Answers;
        var plan = unit.Once(Plan, new() { { "installation", answers.InstallationOn } });
        yield return Duty.Of(
            Plan,
            "A new monitoring system needs an approved plan, sent 90 days before installation (Env-A 808.04(a)).",
            plan with
            {
                Renews = false,
                StaleAfter = answers.InstallationOn ?? plan.OwedOn,
            }
        );
        foreach (var system in uncertified)
        {
            yield return Duty.Of(
                Certification,
                $"Its {system} monitoring system must be certified (Env-A 808.05({(answers.IsNewDevice ? "c" : "d")})).",
                Attempts(unit, system)
            );
        }
    }

    /// <summary>Each failed attempt calls for another, with its own notice and report (Env-A 808.05(h), (i)).</summary>
    private static IEnumerable<Occurrence> Attempts(Unit unit, string system)
    {
        var answers = unit.Answers;
        FactSet facts = new()
        {
            { MonitorSystems.Fact, system },
            { "deviceStartup", answers.IsNewDevice ? unit.Device.StartedOn : null },
            { "maxProduction", answers.IsNewDevice ? answers.MaxProductionOn : null },
            { "installed", answers.IsNewDevice ? null : answers.InstallationOn },
        };
        yield return Attempt(system, facts);
        foreach (var (failed, _) in unit.Certifications(system, failed: true))
        {
            yield return Attempt(
                $"{system}/after-{failed.Id}",
                new(facts) { { "afterFailure", true }, { "cemsStartup", failed.DateOf("cemsStartup") } },
                failed.Id
            );
        }

        Occurrence Attempt(string key, FactSet known, Guid? after = null) =>
            unit.Once(Certification, known, key) with
            {
                Renews = false,
                Matches = found =>
                    found.Status == CaseStatus.Open && found.Id != after && found.TextOf(MonitorSystems.Fact) == system,
            };
    }

    // A new device reports from its startup, by substitute data until its system is certified (Env-A 808.12(f)).
    private static Duty Reports(Unit unit, List<string> systems)
    {
        var first =
            unit.Answers.IsNewDevice && systems.Exists(unit.WasUncertified)
                ? unit.Device.StartedOn
                : systems.Min(unit.CertifiedOn);
        var quarters =
            from quarter in unit.Plant.Quarters()
            where quarter.LastDay >= first && !(quarter.LastDay < unit.Device.StartedOn)
            let facts = new FactSet { { "quarter", quarter.ToString() } }
            select new Occurrence(quarter.ToString(), facts)
            {
                Label = $"Report on Q{quarter.Number} {quarter.Year}",
                OpensOn = quarter.FirstDay.AddMonths(2),
                OwedOn = quarter.FirstDay,
                StaleAfter = unit.Plant.DueOf(Report, facts) ?? quarter.LastDay,
                Matches = found => found.TextOf("quarter") == quarter.ToString(),
            };
        return Duty.Of(
            Report,
            $"It has a CEM system{(first is null ? ", whose reports begin with its certification" : "")} (Env-A 808.13(a)).",
            quarters
        );
    }
}
