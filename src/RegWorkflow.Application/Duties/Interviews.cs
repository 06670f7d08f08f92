using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Duties;

/// <summary>Asks about a device, and opens the cases that the answers call for.</summary>
public sealed class Interviews
{
    private readonly Database _database;
    private readonly DutyPlanner _planner;

    internal Interviews(Database database, DutyPlanner planner) => (_database, _planner) = (database, planner);

    /// <summary>The answers that were given, or else those that the device's description suggests.</summary>
    public async Task<Interview> GetAsync(Actor actor, Guid deviceId)
    {
        await using var db = _database.Read();
        var (device, monitors) = await RequireDeviceAsync(db, actor, deviceId);
        var given = await db.Set<DeviceAnswers>()
            .AsNoTracking()
            .SingleOrDefaultAsync(answers => answers.DeviceId == deviceId);
        return new(device, monitors, given ?? await SuggestAsync(db, device), given is not null)
        {
            People = await Assignees
                .At(db, device.FacilityId)
                .OrderBy(user => user.Name)
                .Select(user => new Assignee(user.Id, user.Name))
                .ToListAsync(),
        };
    }

    public async Task SaveAsync(Actor actor, DeviceAnswers answers)
    {
        await using var work = await _database.BeginAsync(actor);
        var (device, monitors) = await RequireDeviceAsync(work.Db, actor, answers.DeviceId);
        var stored = await work
            .Db.Set<DeviceAnswers>()
            .AsNoTracking()
            .SingleOrDefaultAsync(one => one.DeviceId == device.Id || one.Id == answers.Id);
        if (answers.FacilityId != device.FacilityId || (stored is not null && stored.DeviceId != device.Id))
        {
            throw new NotAllowedException();
        }

        if (stored is not null && stored.Id != answers.Id)
        {
            throw new ConflictException(
                "Someone else answered these questions while you were, so yours were not saved. Open them again to see theirs."
            );
        }

        var facility = await work.Db.Set<Facility>().SingleAsync(f => f.Id == device.FacilityId);
        new Interview(device, monitors, answers, true).Check(facility.DayAt(work.Now));
        await Assignees.RequireAsync(work.Db, facility.Id, answers.AssigneeId);
        await work.PutAsync(answers.Copy());
        work.Audit(facility.Id, $"Answered the questions about the duties of {device.Name}");
        await _planner.RunAsync(work, facility.Id);
        await work.CommitAsync();
    }

    private static async Task<(Device, List<CemsMonitor>)> RequireDeviceAsync(
        RegWorkflowDb db,
        Actor actor,
        Guid deviceId
    )
    {
        var device = await db.Set<Device>().AsNoTracking().SingleOrDefaultAsync(d => d.Id == deviceId)
            ?? throw new NotAllowedException();
        await db.RequireAsync(actor, device.FacilityId, Permission.Manage);
        return (
            device,
            await db.Set<CemsMonitor>()
                .AsNoTracking()
                .Where(m => m.DeviceId == deviceId)
                .OrderBy(m => m.Name)
                .ToListAsync()
        );
    }

    private static async Task<DeviceAnswers> SuggestAsync(RegWorkflowDb db, Device device)
    {
        var controls = await db.Set<ControlEquipment>()
            .Where(c => c.FacilityId == device.FacilityId && c.Pollutant == Pollutants.Voc)
            .ToListAsync();
        var control = controls.Find(one => one.DeviceIds.Contains(device.Id));
        return new()
        {
            FacilityId = device.FacilityId,
            DeviceId = device.Id,
            IsInEmissionStatement = true,

            // Missing a test is the worse mistake, so a device that burns fuel starts as subject.
            NoxRact = device.Kind
                is DeviceKind.Boiler
                    or DeviceKind.Turbine
                    or DeviceKind.Engine
                    or DeviceKind.EmergencyGenerator
                    or DeviceKind.Incinerator
                ? NoxRact.Subject
                : NoxRact.NotSubject,
            HeatInput = device
                .CapacityUnit.Replace(" ", "", StringComparison.Ordinal)
                .StartsWith("MMBtu/h", StringComparison.OrdinalIgnoreCase)
                ? device.RatedCapacity
                : null,
            IsAdjustable = device.Kind == DeviceKind.EmergencyGenerator,
            VocControl = control is null ? VocControl.None : VocControl.AddOn,
            HasPermanentEnclosure =
                control?.CaptureSystem.Contains("permanent total", StringComparison.OrdinalIgnoreCase) == true,
            ControlStartedOn = control?.InstalledOn,
        };
    }
}
