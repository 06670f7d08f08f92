using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Web.Api;

internal sealed record FacilityDetailJson(
    FacilityJson Facility,
    IEnumerable<PermitJson> Permits,
    IEnumerable<ContactJson> Contacts,
    IEnumerable<DeviceJson> Devices,
    IEnumerable<ControlEquipmentJson> ControlEquipment,
    IEnumerable<MonitorJson> Monitors,
    IEnumerable<LimitJson> Limits
)
{
    public static FacilityDetailJson Of(FacilityDescription plant) =>
        new(
            FacilityJson.Of(plant.Facility),
            plant.Permits.Select(p => new PermitJson(p.Id, p.Number, p.Kind, p.IssuedOn, p.ExpiresOn)),
            plant.Contacts.Select(c => new ContactJson(
                c.Id,
                c.Kind,
                c.Name,
                c.JobTitle,
                c.Organization,
                c.Address,
                c.Telephone,
                c.Email,
                c.IsPrimary
            )),
            plant.Devices.Select(DeviceJson.Of),
            plant.ControlEquipment.Select(c => new ControlEquipmentJson(
                c.Id,
                c.Name,
                c.Kind,
                c.Pollutant,
                c.DeviceIds
            )),
            plant.Monitors.Select(m => new MonitorJson(
                m.Id,
                m.DeviceId,
                m.Name,
                m.Parameter,
                m.Unit,
                m.Span,
                m.Specification,
                m.IsPart75,
                m.CertifiedOn
            )),
            plant.Limits.Select(l => new LimitJson(
                l.Id,
                l.DeviceId,
                l.Pollutant,
                l.Value,
                l.Unit,
                l.ReferenceOxygen,
                l.Averaging,
                l.AveragingLength,
                l.Citation
            ))
        );
}

internal sealed record PermitJson(Guid Id, string Number, string Kind, DateOnly? IssuedOn, DateOnly? ExpiresOn);

internal sealed record ContactJson(
    Guid Id,
    ContactKind Kind,
    string Name,
    string JobTitle,
    string Organization,
    string Address,
    string Telephone,
    string Email,
    bool IsPrimary
);

internal sealed record DeviceJson(
    Guid Id,
    string Name,
    DeviceKind Kind,
    Guid? PermitId,
    string Description,
    string Fuels,
    double? RatedCapacity,
    string CapacityUnit,
    DateOnly? StartedOn,
    DateOnly? RetiredOn
)
{
    public static DeviceJson Of(Device d) =>
        new(
            d.Id,
            d.Name,
            d.Kind,
            d.PermitId,
            d.Description,
            d.Fuels,
            d.RatedCapacity,
            d.CapacityUnit,
            d.StartedOn,
            d.RetiredOn
        );
}

internal sealed record ControlEquipmentJson(
    Guid Id,
    string Name,
    string Kind,
    string Pollutant,
    IEnumerable<Guid> DeviceIds
);

internal sealed record MonitorJson(
    Guid Id,
    Guid DeviceId,
    string Name,
    string Parameter,
    string Unit,
    double? Span,
    string Specification,
    bool IsPart75,
    DateOnly? CertifiedOn
);

internal sealed record LimitJson(
    Guid Id,
    Guid DeviceId,
    string Pollutant,
    double Value,
    LimitUnit Unit,
    double? ReferenceOxygen,
    Averaging Averaging,
    int? AveragingLength,
    string Citation
);
