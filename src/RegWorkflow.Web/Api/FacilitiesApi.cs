using System.Security.Claims;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class FacilitiesApi
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet(
                "/facilities",
                async ([AsParameters] PageQuery page, ClaimsPrincipal user, FacilityQueries queries) =>
                    page.Of(await queries.ListAsync(user.AsActor(), page.Paging), FacilityJson.Of)
            )
            .Is("listFacilities", Who.SignedIn, "The facilities that you can see, by name");
        api.MapGet(
                "/facilities/{facilityId:guid}",
                async (Guid facilityId, ClaimsPrincipal user, FacilityQueries queries) =>
                    FacilityDetailJson.Of(await queries.DescribeAsync(user.AsActor(), facilityId))
            )
            .Is(
                "getFacility",
                Who.Viewers,
                "A facility with its permits, contacts, devices, control equipment, monitors and limits"
            );
        api.MapPost("/facilities", async (NewFacilityJson body, ClaimsPrincipal user, FacilityEditing editing) =>
            {
                var added = await editing.AddAsync(user.AsActor(), body.ToFacility(), body.PermitNumber);
                return TypedResults.Created($"/api/v1/facilities/{added.Id}", FacilityJson.Of(added));
            })
            .Is("addFacility", Who.Administrators, "Add a facility");
        api.MapPost(
                "/facilities/{facilityId:guid}/devices",
                async (Guid facilityId, NewDeviceJson body, ClaimsPrincipal user, FacilityEditing editing) =>
                    TypedResults.Created(
                        $"/api/v1/facilities/{facilityId}",
                        DeviceJson.Of(await editing.SavePartAsync(user.AsActor(), body.ToDevice(facilityId)))
                    )
            )
            .Is("addDevice", Who.Managers, "Add a device");
    }
}

internal sealed record FacilityJson(
    Guid Id,
    string Name,
    string AgencyNumber,
    string Address,
    string Telephone,
    string OwnerName,
    string OwnerAddress,
    string TimeZone,
    DateOnly TrackedFrom,
    bool IsExample,
    bool IsArchived
)
{
    public static FacilityJson Of(Facility f) =>
        new(
            f.Id,
            f.Name,
            f.AgencyNumber,
            f.Address,
            f.Telephone,
            f.OwnerName,
            f.OwnerAddress,
            f.TimeZone,
            f.TrackedFrom,
            f.IsExample,
            f.IsArchived
        );
}

internal sealed record NewFacilityJson(
    string Name,
    string AgencyNumber = "",
    string Address = "",
    string Telephone = "",
    string OwnerName = "",
    string OwnerAddress = "",
    string PermitNumber = "",
    DateOnly? TrackedFrom = null
)
{
    public Facility ToFacility() =>
        new()
        {
            Name = Name,
            AgencyNumber = AgencyNumber,
            Address = Address,
            Telephone = Telephone,
            OwnerName = OwnerName,
            OwnerAddress = OwnerAddress,
            TrackedFrom = TrackedFrom ?? default,
        };
}

internal sealed record NewDeviceJson(
    string Name,
    DeviceKind Kind,
    Guid? PermitId = null,
    string Description = "",
    string Fuels = "",
    double? RatedCapacity = null,
    string CapacityUnit = "",
    DateOnly? StartedOn = null
)
{
    public Device ToDevice(Guid facilityId) =>
        new()
        {
            FacilityId = facilityId,
            Name = Name,
            Kind = Kind,
            PermitId = PermitId,
            Description = Description,
            Fuels = Fuels,
            RatedCapacity = RatedCapacity,
            CapacityUnit = CapacityUnit,
            StartedOn = StartedOn,
        };
}
