using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>A process, and why it does or does not apply.</summary>
/// <param name="Open">The cases that stand for it now.</param>
/// <param name="NextOpens">The day on which its next case opens by itself, where that is known.</param>
/// <param name="Stalled">The case that someone ended without doing the work, so that nothing follows it.</param>
public sealed record DutyView(
    ProcessDefinition Process,
    bool Applies,
    string Why,
    IReadOnlyList<Case> Open,
    DateOnly? NextOpens,
    Case? Stalled
);

/// <param name="Device">Null for the duties of the facility as a whole.</param>
/// <param name="Unanswered">What the interview still needs; null when nothing.</param>
public sealed record DeviceDuties(Device? Device, string? Unanswered, IReadOnlyList<DutyView> Duties);

public sealed class DutyQueries(Database database, ProcessCatalog catalog, TimeProvider clock)
{
    /// <summary>Every device by name, and then the facility.</summary>
    public async Task<IReadOnlyList<DeviceDuties>> ListAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var plant = await Plant.LoadAsync(db, catalog, facilityId, clock.GetUtcNow());
        var duties = DutyPlan.DutiesOf(plant);
        var plan = DutyPlan.Of(plant, duties).ToLookup(planned => planned.Duty, ReferenceEqualityComparer.Instance);
        return
        [
            .. from device in plant.Devices.Append(null)
            let views = from duty in duties
            where
                duty.DeviceId == device?.Id
                && (duty.ProcessId != PermitSeries.Process || plan[duty].Any(planned => planned.NeedsCase))
            orderby duty.Applies descending
            select View(duty, [.. plan[duty]])
            select new DeviceDuties(device, device is null ? null : Unanswered(plant, device), [.. views]),
        ];
    }

    /// <summary>The devices in service whose questions still need answers.</summary>
    public async Task<IReadOnlyList<Device>> UnansweredAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var plant = await Plant.LoadAsync(db, catalog, facilityId, clock.GetUtcNow());
        return [.. plant.Devices.Where(device => Unanswered(plant, device) is not null)];
    }

    private static string? Unanswered(Plant plant, Device device)
    {
        if (device.RetiredOn <= plant.Today)
        {
            return null;
        }

        if (plant.Answers.FirstOrDefault(answers => answers.DeviceId == device.Id) is not { } given)
        {
            return "Its questions have not been answered, so none of its dates is in the calendar.";
        }

        try
        {
            new Interview(device, [.. plant.Monitors[device.Id]], given, true).Check(plant.Today);
            return null;
        }
        catch (RefusedException gap)
        {
            return $"Its description has changed since its questions were answered. {gap.Message}";
        }
    }

    private DutyView View(Duty duty, List<Planned> plan) =>
        new(
            catalog.Get(duty.ProcessId),
            duty.Applies,
            duty.Why,
            [.. plan.Select(planned => planned.Case).OfType<Case>().Where(found => found.Status == CaseStatus.Open)],
            plan.Where(planned => planned.NeedsCase).Min(planned => planned.Occurrence.OpensOn),
            plan.Find(planned =>
                planned is { Occurrence.Renews: true, IsPastRetirement: false, Case.Status: not CaseStatus.Open }
            )?.Case
        );
}
