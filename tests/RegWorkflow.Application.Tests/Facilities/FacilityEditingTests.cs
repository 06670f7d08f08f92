using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Facilities;

public sealed class FacilityEditingTests
{
    [Fact]
    public async Task The_second_of_two_edits_is_a_conflict_and_the_history_shows_the_first()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var (editing, history) = (app.Get<FacilityEditing>(), app.Get<AuditHistory>());
        var (mine, theirs) = (plant.Boiler.Copy(), plant.Boiler.Copy());
        (mine.RatedCapacity, theirs.RatedCapacity) = (130, 140);

        await editing.SavePartAsync(plant.Manager, mine);
        await Assert.ThrowsAsync<ConflictException>(() => editing.SavePartAsync(plant.Manager, theirs));

        var entry = Assert.Single(
            (
                await history.ListAsync(plant.Manager, new(plant.Id, "CAPACITY boiler", app.Today, app.Today), new())
            ).Items
        );
        Assert.Equal(
            (plant.Manager.Name, "Changed the device Boiler 1", "Rated capacity: 120 → 130"),
            (entry.ActorName, entry.Summary, entry.Details)
        );
        Assert.Empty((await history.ListAsync(plant.Manager, new(plant.Id, "%"), new())).Items);
        Assert.Empty((await history.ListAsync(plant.Manager, new(plant.Id, From: app.Today.AddDays(1)), new())).Items);
        Assert.Empty((await history.ListAsync(plant.Manager, new(plant.Id, To: app.Today.AddDays(-1)), new())).Items);
        await Assert.ThrowsAsync<NotAllowedException>(() => history.ListAsync(plant.Viewer, new(plant.Id), new()));
        await Assert.ThrowsAsync<NotAllowedException>(() => history.ListAsync(plant.Manager, new(null), new()));
    }

    [Fact]
    public async Task Nobody_edits_or_refers_to_another_facilitys_parts()
    {
        await using var app = await TestApp.StartAsync();
        var (plant, other) = (await TestPlant.AddAsync(app), await TestPlant.AddAsync(app, "Other Example"));
        var editing = app.Get<FacilityEditing>();
        var claimed = new Device
        {
            Id = other.Boiler.Id,
            Version = other.Boiler.Version,
            FacilityId = plant.Id,
            Name = "Claimed",
        };

        await Assert.ThrowsAsync<NotAllowedException>(() => editing.SavePartAsync(plant.Viewer, plant.Boiler));
        await Assert.ThrowsAsync<NotAllowedException>(() => editing.SavePartAsync(plant.Manager, other.Boiler));
        await Assert.ThrowsAsync<NotAllowedException>(() => editing.SavePartAsync(plant.Manager, claimed));
        await Assert.ThrowsAsync<NotAllowedException>(() => editing.RemovePartAsync(plant.Manager, claimed));
        await Assert.ThrowsAsync<NotAllowedException>(() => editing.SaveAsync(plant.Manager, other.Facility));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            editing.AddAsync(plant.Manager, new() { Name = "Third Example" })
        );
        Assert.Equal(
            "Device",
            await FieldAtFaultAsync(app, plant, Limit(plant, limit => limit.DeviceId = other.Boiler.Id))
        );
    }

    [Fact]
    public async Task Impossible_values_are_refused_under_their_field_and_their_neighbors_taken()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        (string? Field, FacilityPart Part)[] tried =
        [
            ("Limit", Limit(plant, limit => limit.Value = double.NaN)),
            ("Limit", Limit(plant, limit => limit.Value = 0)),
            (
                null,
                Limit(plant, limit =>
                    (limit.Pollutant, limit.Unit, limit.Value) = ("opacity", LimitUnit.PercentOpacity, 0)
                )
            ),
            ("Unit", Limit(plant, limit => limit.Unit = LimitUnit.PercentOpacity)),
            ("Limit", Limit(plant, limit => (limit.Unit, limit.Value) = (LimitUnit.PercentReduction, 100.1))),
            (null, Limit(plant, limit => (limit.Unit, limit.Value) = (LimitUnit.PercentReduction, 100))),
            ("Corrected to", Limit(plant, limit => limit.ReferenceOxygen = 20.9)),
            (null, Limit(plant, limit => limit.ReferenceOxygen = 0)),
            ("Averaging period", Limit(plant, limit => limit.Averaging = Averaging.HourBlock)),
            (
                "Averaging period",
                Limit(plant, limit => (limit.Averaging, limit.AveragingLength) = (Averaging.HourBlock, 5))
            ),
            (null, Limit(plant, limit => (limit.Averaging, limit.AveragingLength) = (Averaging.HourBlock, 24))),
            ("Name", new Device { FacilityId = plant.Id, Name = " boiler  1 " }),
            (
                "Retired",
                new Device
                {
                    FacilityId = plant.Id,
                    Name = "B",
                    StartedOn = app.Today,
                    RetiredOn = app.Today.AddDays(-1),
                }
            ),
            (
                "E-mail",
                new Contact
                {
                    FacilityId = plant.Id,
                    Name = "Example",
                    Email = "a@example.com, b@example.com",
                }
            ),
            (
                "Expires",
                new Permit
                {
                    FacilityId = plant.Id,
                    Number = "P",
                    IssuedOn = app.Today,
                    ExpiresOn = app.Today.AddDays(-1),
                }
            ),
        ];

        foreach (var (field, part) in tried)
        {
            Assert.Equal(field, await FieldAtFaultAsync(app, plant, part));
        }
    }

    [Fact]
    public async Task What_other_records_refer_to_is_not_removed()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var editing = app.Get<FacilityEditing>();
        var control = await editing.SavePartAsync(
            plant.Manager,
            new ControlEquipment
            {
                FacilityId = plant.Id,
                Name = "SCR",
                Pollutant = "NOx",
                DeviceIds = [plant.Boiler.Id],
            }
        );
        await Assert.ThrowsAsync<RefusedException>(() => editing.RemovePartAsync(plant.Manager, plant.Boiler));
        await editing.RemovePartAsync(plant.Manager, control);
        var limit = await editing.SavePartAsync(plant.Manager, Limit(plant, _ => { }));
        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            editing.RemovePartAsync(plant.Manager, plant.Boiler)
        );
        await editing.RemovePartAsync(plant.Manager, limit);
        await editing.RemovePartAsync(plant.Manager, plant.Boiler);

        Assert.Contains("retired", refusal.Message);
        Assert.Empty(await app.AllAsync<Device>());
    }

    [Fact]
    public async Task A_second_facility_starts_with_its_permit_its_manager_as_contact_and_the_agencies()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var (editing, administrator) = (app.Get<FacilityEditing>(), await app.MakeAdministratorAsync(plant.Manager));

        await Assert.ThrowsAsync<RefusedException>(() =>
            editing.AddAsync(administrator, new() { Name = "Later", TrackedFrom = app.Today.AddDays(1) })
        );
        var added = await editing.AddAsync(administrator, new() { Name = "Second Example" }, "SP-2", certifies: true);
        var second = await editing.SavePartAsync(
            administrator,
            new Contact
            {
                FacilityId = added.Id,
                Name = "Example Deputy",
                IsPrimary = true,
            }
        );

        var described = await app.Get<FacilityQueries>().DescribeAsync(administrator, added.Id);
        Assert.Equal((app.Today, "SP-2"), (added.TrackedFrom, Assert.Single(described.Permits).Number));
        Assert.Equal(["devices", "details"], described.Gaps().Select(gap => gap.Tab));
        Assert.Equal(
            second.Id,
            Assert.Single(described.Contacts, contact => contact is { Kind: ContactKind.Facility, IsPrimary: true }).Id
        );
        Assert.Equal(
            "agency@example.com",
            described.Contacts.Single(contact => contact.Kind == ContactKind.Agency).Email
        );
    }

    [Theory]
    [InlineData("NOx", 42, LimitUnit.Ppm, 15.0, Averaging.HourBlock, 3, "NOx: 42 ppm at 15% O2, 3-hour block average")]
    [InlineData(
        "Opacity",
        20,
        LimitUnit.PercentOpacity,
        null,
        Averaging.MinuteBlock,
        6,
        "20% opacity, 6-minute block average"
    )]
    [InlineData(
        "VOC",
        98,
        LimitUnit.PercentReduction,
        null,
        Averaging.StackTest,
        null,
        "VOC: at least 98% reduction, average of the test runs"
    )]
    [InlineData(
        "Hg",
        0.0000057,
        LimitUnit.PoundsPerMMBtu,
        null,
        Averaging.RollingOperatingDays,
        30,
        "Hg: 0.0000057 lb/MMBtu, 30-operating-day rolling average"
    )]
    public void A_limit_reads_as_a_permit_writes_it(
        string pollutant,
        double value,
        LimitUnit unit,
        double? oxygen,
        Averaging averaging,
        int? length,
        string words
    ) =>
        Assert.Equal(
            words,
            new EmissionLimit
            {
                FacilityId = Guid.Empty,
                Pollutant = pollutant,
                Value = value,
                Unit = unit,
                ReferenceOxygen = oxygen,
                Averaging = averaging,
                AveragingLength = length,
            }.ToString()
        );

    private static EmissionLimit Limit(TestPlant plant, Action<EmissionLimit> change)
    {
        var limit = new EmissionLimit
        {
            FacilityId = plant.Id,
            DeviceId = plant.Boiler.Id,
            Pollutant = "NOx",
            Value = 42,
        };
        change(limit);
        return limit;
    }

    private static async Task<string?> FieldAtFaultAsync(TestApp app, TestPlant plant, FacilityPart part)
    {
        var editing = app.Get<FacilityEditing>();
        var refusal = await Record.ExceptionAsync(() =>
            part switch
            {
                Device device => editing.SavePartAsync(plant.Manager, device),
                Contact contact => editing.SavePartAsync(plant.Manager, contact),
                Permit permit => editing.SavePartAsync(plant.Manager, permit),
                _ => (Task)editing.SavePartAsync(plant.Manager, (EmissionLimit)part),
            }
        );
        return refusal is null ? null : Assert.IsType<RefusedException>(refusal).Field;
    }
}
