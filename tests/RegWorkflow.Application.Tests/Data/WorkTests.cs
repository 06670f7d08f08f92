using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Tests.Data;

public sealed class WorkTests
{
    [Fact]
    public async Task An_edit_is_audited_with_old_and_new_value()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);

        await RenameAsync(app, plant.Manager, await BoilerAsync(app), "Boiler A");

        await using var db = app.Read();
        var entry = await db.Set<AuditEntry>().SingleAsync();
        Assert.Equal(("Example Manager", "Name: Boiler 1 → Boiler A"), (entry.ActorName, entry.Details));
        Assert.Equal(app.Clock.GetUtcNow(), entry.At);
    }

    [Fact]
    public async Task The_second_of_two_edits_is_refused_and_the_first_stays()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var (first, second) = (await BoilerAsync(app), await BoilerAsync(app));

        await RenameAsync(app, plant.Manager, first, "First");

        await Assert.ThrowsAsync<ConflictException>(() => RenameAsync(app, plant.Manager, second, "Second"));
        Assert.Equal("First", (await BoilerAsync(app)).Name);
    }

    private static async Task<Device> BoilerAsync(TestApp app)
    {
        await using var db = app.Read();
        return await db.Set<Device>().SingleAsync();
    }

    private static async Task RenameAsync(TestApp app, Actor actor, Device device, string name)
    {
        device.Name = name;
        await using var work = await app.Get<Database>().BeginAsync(actor);
        await work.PutAsync(device);
        work.Audit(device.FacilityId, "Renamed a device");
        await work.CommitAsync();
    }
}
