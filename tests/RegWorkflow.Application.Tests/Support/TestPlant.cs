using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Tests;

/// <summary>A described facility with one boiler, its contacts, and a person in each role.</summary>
internal sealed record TestPlant(
    Facility Facility,
    Device Boiler,
    Contact Tester,
    Actor Manager,
    Actor Official,
    Actor Viewer,
    Actor Contractor
)
{
    public Guid Id => Facility.Id;

    public static async Task<TestPlant> AddAsync(TestApp app, string name = "Example Mill")
    {
        var facility = await app.AddAsync(
            new Facility
            {
                Name = name,
                Address = "1 Example Street\nExampleton, NH 03000",
                Telephone = "603-555-0100",
                OwnerName = "Example Paper Company",
                TrackedFrom = app.Today,
            }
        );
        var permit = await app.AddAsync(
            new Permit
            {
                FacilityId = facility.Id,
                Number = "TV-EXAMPLE",
                Kind = "Title V",
            }
        );
        var boiler = await app.AddAsync(
            new Device
            {
                FacilityId = facility.Id,
                PermitId = permit.Id,
                Name = "Boiler 1",
                Kind = DeviceKind.Boiler,
                Description = "Gas-fired water-tube boiler",
                RatedCapacity = 120,
                CapacityUnit = "MMBtu/hr",
            }
        );
        await AddContactAsync(ContactKind.Facility);
        await AddContactAsync(ContactKind.Agency);
        await AddContactAsync(ContactKind.Epa);
        return new(
            facility,
            boiler,
            await AddContactAsync(ContactKind.Contractor),
            await app.AddUserAsync(facility.Id, Role.Manager),
            await app.AddUserAsync(facility.Id, Role.ResponsibleOfficial),
            await app.AddUserAsync(facility.Id, Role.Viewer),
            await app.AddUserAsync(facility.Id, Role.Contractor)
        );

        Task<Contact> AddContactAsync(ContactKind kind) =>
            app.AddAsync(
                new Contact
                {
                    FacilityId = facility.Id,
                    Kind = kind,
                    Name = $"Example {kind} Contact",
                    Organization = $"Example {kind}",
                    Address = "2 Example Road\nExampleton, NH 03000",
                    Telephone = "603-555-0101",
                    Email = $"{kind}@example.com".ToLowerInvariant(),
                    IsPrimary = true,
                }
            );
    }
}
