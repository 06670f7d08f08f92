using RegWorkflow.Application.Data;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Facilities;

/// <summary>Tidies a part of a facility's description, or refuses it under the label of the field at fault.</summary>
internal static class PartChecks
{
    /// <returns>A tidied copy.</returns>
    public static async Task<T> TidyAsync<T>(RegWorkflowDb db, T typed)
        where T : FacilityPart
    {
        var part = typed.Copy();
        await (
            part switch
            {
                Permit permit => TidyAsync(db, permit),
                Contact contact => Tidy(contact),
                Device device => TidyAsync(db, device),
                ControlEquipment control => TidyAsync(db, control),
                CemsMonitor monitor => TidyAsync(db, monitor),
                EmissionLimit limit => TidyAsync(db, limit),
                _ => throw new NotSupportedException(typeof(T).Name),
            }
        );
        return part;
    }

    private static async Task TidyAsync(RegWorkflowDb db, Permit permit)
    {
        permit.Number = Typed.Required(permit.Number, "Permit number");
        permit.Kind = Typed.Line(permit.Kind, "Kind of permit");
        Refuse(permit.ExpiresOn < permit.IssuedOn, "Expires", "it is before the day of issue.");
        await RequireUniqueAsync(Others(db, permit).Select(other => other.Number), permit.Number, "Permit number");
    }

    private static Task Tidy(Contact contact)
    {
        contact.Name = Typed.Line(contact.Name, "Name");
        contact.JobTitle = Typed.Line(contact.JobTitle, "Job title");
        contact.Organization = Typed.Line(contact.Organization, "Organization");
        contact.Address = Typed.Lines(contact.Address, "Address");
        contact.Telephone = Typed.Line(contact.Telephone, "Telephone");
        contact.Email = Typed.Email(contact.Email, "E-mail");
        Refuse(contact.Name.Length + contact.Organization.Length == 0, "Name", "enter a name or an organization.");
        return Task.CompletedTask;
    }

    private static async Task TidyAsync(RegWorkflowDb db, Device device)
    {
        device.Name = Typed.Required(device.Name, "Name");
        device.Description = Typed.Lines(device.Description, "Description");
        (device.Manufacturer, device.Model, device.SerialNumber) = Nameplate(
            device.Manufacturer,
            device.Model,
            device.SerialNumber
        );
        device.Fuels = Typed.Line(device.Fuels, "Fuels");
        device.CapacityUnit = Typed.Line(device.CapacityUnit, "Unit of capacity");
        device.StackDescription = Typed.Lines(device.StackDescription, "Stack and sampling ports");
        RequirePositive(device.RatedCapacity, "Rated capacity");
        Refuse(
            device is { RatedCapacity: not null, CapacityUnit: "" },
            "Unit of capacity",
            "a rated capacity needs its unit."
        );
        Refuse(device.RetiredOn < device.StartedOn, "Retired", "it is before the start-up.");
        await RequireOwnAsync<Permit>(db, device, device.PermitId, "Permit");
        await RequireUniqueAsync(Others(db, device).Select(other => other.Name), device.Name, "Name");
    }

    private static async Task TidyAsync(RegWorkflowDb db, ControlEquipment control)
    {
        control.Name = Typed.Required(control.Name, "Name");
        control.Kind = Typed.Line(control.Kind, "Type of control");
        control.Pollutant = OneOf(Pollutants.Names, control.Pollutant, "Pollutant");
        (control.Manufacturer, control.Model, control.SerialNumber) = Nameplate(
            control.Manufacturer,
            control.Model,
            control.SerialNumber
        );
        control.CaptureSystem = Typed.Line(control.CaptureSystem, "Capture system");
        control.DeviceIds = [.. control.DeviceIds.Distinct()];
        foreach (var deviceId in control.DeviceIds)
        {
            await RequireOwnAsync<Device>(db, control, deviceId, "Devices served");
        }

        await RequireUniqueAsync(Others(db, control).Select(other => other.Name), control.Name, "Name");
    }

    private static async Task TidyAsync(RegWorkflowDb db, CemsMonitor monitor)
    {
        monitor.Parameter = OneOf(Pollutants.Monitored, monitor.Parameter, "Measures");
        monitor.Name = Typed.Required(monitor.Name, "Name");
        monitor.Unit = Typed.Required(monitor.Unit, "Unit");
        monitor.Specification = Typed.Line(monitor.Specification, "Performance specification");
        (monitor.Manufacturer, monitor.Model, monitor.SerialNumber) = Nameplate(
            monitor.Manufacturer,
            monitor.Model,
            monitor.SerialNumber
        );
        monitor.MeasurementMethod = Typed.Line(monitor.MeasurementMethod, "Measurement method");
        RequirePositive(monitor.Span, "Span");
        await RequireOwnAsync<Device>(db, monitor, monitor.DeviceId, "Device");
        var beside = Others(db, monitor).Where(other => other.DeviceId == monitor.DeviceId);
        await RequireUniqueAsync(beside.Select(other => other.Name), monitor.Name, "Name");
    }

    private static async Task TidyAsync(RegWorkflowDb db, EmissionLimit limit)
    {
        limit.Pollutant = OneOf(Pollutants.Names, limit.Pollutant, "Pollutant");
        limit.Citation = Typed.Line(limit.Citation, "Set by");
        var opacity = limit.Unit == LimitUnit.PercentOpacity;
        Refuse(
            opacity != (limit.Pollutant == Pollutants.Opacity),
            "Unit",
            "percent opacity is the unit of opacity, and of nothing else."
        );

        // "No visible emissions" is a limit of zero.
        RequirePositive(opacity && limit.Value == 0 ? null : limit.Value, "Limit");
        Refuse(
            (opacity || limit.Unit == LimitUnit.PercentReduction) && limit.Value > 100,
            "Limit",
            "a percentage is at most 100."
        );
        limit.ReferenceOxygen = limit.IsConcentration ? limit.ReferenceOxygen : null;
        Refuse(
            limit.ReferenceOxygen is not (null or (>= 0 and < EmissionRate.OxygenInAir)),
            "Corrected to",
            $"it must be at least 0 and below the {Show.Number(EmissionRate.OxygenInAir)}% of air."
        );
        limit.AveragingLength = limit.LengthUnit is null ? null : limit.AveragingLength;
        var (fits, lengths) = (limit.Averaging, limit.AveragingLength) switch
        {
            (Averaging.MinuteBlock, var n) => (
                n > 0 && 60 % n == 0,
                "a number of minutes that divides an hour, such as 6"
            ),
            (Averaging.HourBlock, var n) => (
                n > 0 && 24 % n == 0,
                "a number of hours that divides a day: 1, 2, 3, 4, 6, 8, 12 or 24"
            ),
            (Averaging.RollingHours, var n) => (n is >= 1 and <= 8760, "1 to 8,760 hours"),
            (Averaging.RollingOperatingDays, var n) => (n is >= 1 and <= 365, "1 to 365 operating days"),
            _ => (true, ""),
        };
        Refuse(!fits, "Averaging period", $"enter {lengths}.");
        await RequireOwnAsync<Device>(db, limit, limit.DeviceId, "Device");
    }

    private static (string, string, string) Nameplate(string manufacturer, string model, string serialNumber) =>
        (
            Typed.Line(manufacturer, "Manufacturer"),
            Typed.Line(model, "Model"),
            Typed.Line(serialNumber, "Serial number")
        );

    private static string OneOf(IReadOnlyList<string> names, string typed, string label) =>
        names.FirstOrDefault(name => name.Equals(typed.Trim(), StringComparison.OrdinalIgnoreCase))
        ?? throw new RefusedException($"{label}: choose one of {string.Join(", ", names)}.", label);

    private static IQueryable<T> Others<T>(RegWorkflowDb db, T part)
        where T : FacilityPart =>
        db.Set<T>().Where(other => other.FacilityId == part.FacilityId && other.Id != part.Id);

    private static async Task RequireUniqueAsync(IQueryable<string> taken, string name, string label) =>
        Refuse(
            (await taken.ToListAsync()).Contains(name, StringComparer.OrdinalIgnoreCase),
            label,
            $"{name} is already there."
        );

    private static async Task RequireOwnAsync<T>(RegWorkflowDb db, FacilityPart part, Guid? id, string label)
        where T : FacilityPart =>
        Refuse(
            id is not null
                && !await db.Set<T>().AnyAsync(other => other.Id == id && other.FacilityId == part.FacilityId),
            label,
            "choose one of this facility's."
        );

    private static void RequirePositive(double? value, string label) =>
        Refuse(value is not (null or (> 0 and < double.PositiveInfinity)), label, "enter a number above zero.");

    private static void Refuse(bool wrong, string label, string reason)
    {
        if (wrong)
        {
            throw new RefusedException($"{label}: {reason}", label);
        }
    }
}
