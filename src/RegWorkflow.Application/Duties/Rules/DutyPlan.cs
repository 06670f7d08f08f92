using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Duties;

/// <summary>An occurrence of a duty, with the case that stands for it.</summary>
/// <param name="Link">Null until it has been given a case.</param>
/// <param name="Case">The linked case, or else one that a person opened for the same thing.</param>
internal sealed record Planned(
    Duty Duty,
    Occurrence Occurrence,
    Device? Device,
    string Key,
    DutyCase? Link,
    Case? Case,
    bool IsStale
)
{
    public bool IsPastRetirement => Occurrence.OwedOn > Device?.RetiredOn;

    /// <summary>The occurrence's facts that differ from those its case last took. One that is gone is empty.</summary>
    public Dictionary<string, string> NewFacts =>
        Occurrence
            .Facts.Keys.Union(Link?.Facts.Keys ?? Enumerable.Empty<string>())
            .Where(id => Occurrence.Facts.GetValueOrDefault(id, "") != Link?.Facts.GetValueOrDefault(id, ""))
            .ToDictionary(id => id, id => Occurrence.Facts.GetValueOrDefault(id, ""));

    /// <summary>True where a case has yet to be opened for it, now or later.</summary>
    public bool NeedsCase =>
        !IsPastRetirement
        && (
            Case is null ? !IsStale
            : Link is { IsWithdrawn: true } && Case.Status == CaseStatus.Cancelled ? !IsStale
            : Link is not null && Occurrence.Renews && Case.Status != CaseStatus.Open && NewFacts.Count > 0
        );
}

/// <summary>Decides which duties a facility has. It reads nothing and changes nothing.</summary>
internal static class DutyPlan
{
    private const string VisibleEmissions = "visible-emissions-test";

    public static IReadOnlyList<Duty> DutiesOf(Plant plant) =>
        [
            .. plant
                .Units.SelectMany(unit => DutiesOf(unit).Select(duty => duty with { DeviceId = unit.Device.Id }))
                .Concat(FacilityDuties.Of(plant))
                .Concat(PermitSeries.Of(plant))
                .Where(duty => plant.Catalog.Find(duty.ProcessId) is not null),
        ];

    public static IReadOnlyList<Planned> Of(Plant plant, IEnumerable<Duty> duties)
    {
        HashSet<Guid> taken = [.. plant.Links.Values.Select(link => link.CaseId)];
        var unlinked = plant
            .Cases.Values.Where(c => c.Status != CaseStatus.Cancelled && !taken.Contains(c.Id))
            .ToLookup(c => (c.ProcessId, c.DeviceId));
        List<Planned> all = [];
        foreach (var duty in duties)
        {
            var device = plant.Devices.FirstOrDefault(one => one.Id == duty.DeviceId);
            foreach (var occurrence in duty.Occurrences)
            {
                var key = KeyOf(duty.ProcessId, duty.DeviceId, occurrence.Key);
                var link = plant.Links.GetValueOrDefault(key);
                var found = link is null ? null : plant.Cases[link.CaseId];
                if (found?.Status is null or CaseStatus.Cancelled && occurrence.OpensOn is not null)
                {
                    found = unlinked[(duty.ProcessId, duty.DeviceId)]
                        .FirstOrDefault(c => occurrence.Matches(c) && taken.Add(c.Id)) ?? found;
                }

                all.Add(new(duty, occurrence, device, key, link, found, occurrence.StaleAfter < plant.KnownSince));
            }
        }

        return all;
    }

    public static string KeyOf(string processId, Guid? deviceId, string occurrence) =>
        $"{processId}/{deviceId?.ToString() ?? "facility"}/{occurrence}";

    private static IEnumerable<Duty> DutiesOf(Unit unit) =>
        [.. CemsDuties.Of(unit), .. NoxDuties.Of(unit), .. VocDuties.Of(unit), .. Observations(unit)];

    private static IEnumerable<Duty> Observations(Unit unit)
    {
        FactSet facts = new()
        {
            { "startup", unit.Device.StartedOn },
            { "maxProduction", unit.Answers.MaxProductionOn },
        };
        return unit.Answers.AwaitsVisibleEmissionsTest
            ?
            [
                Duty.Of(
                    VisibleEmissions,
                    "Env-A 2800 requires its test under 40 CFR 60 Subpart OOO (Env-A 802.12).",
                    unit.Once(VisibleEmissions, facts) with
                    {
                        Renews = false,
                    }
                ),
            ]
            : [];
    }
}
