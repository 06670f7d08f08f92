using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Tests.Notices;

public sealed class CalendarFeedTests
{
    [Fact]
    public async Task A_moved_deadline_keeps_its_uid_a_cancelled_one_goes_and_a_revoked_address_gives_nothing()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var feed = app.Get<CalendarFeed>();
        var deadline = await app.AddDeadlineAsync(
            plant,
            "Notice\r\nEND:VEVENT",
            new(2027, 4, 10),
            sendBy: new(2027, 4, 9)
        );
        await app.AddDeadlineAsync(await TestPlant.AddAsync(app, "Another Mill"), "Not theirs", new(2027, 4, 12));
        var replaced = SecretOf(await feed.RenewAsync(plant.Viewer));
        var secret = SecretOf(await feed.RenewAsync(plant.Viewer));

        var before = await LinesAsync();
        Assert.Single(before, "END:VEVENT");
        Assert.Contains("DTSTART;VALUE=DATE:20270409", before);
        Assert.Contains("SEQUENCE:0", before);

        await app.ChangeAsync(deadline, o => o.Due = o.SendBy = new(2027, 5, 3));
        var after = await LinesAsync();
        Assert.Equal(before.Single(IsUid), after.Single(IsUid));
        Assert.Contains("DTSTART;VALUE=DATE:20270503", after);
        Assert.Contains("SEQUENCE:1", after);

        await app.ChangeAsync(deadline, o => o.Status = ObligationStatus.Cancelled);
        Assert.DoesNotContain("BEGIN:VEVENT", await LinesAsync());

        await feed.RevokeAsync(plant.Viewer);
        Assert.Null(await feed.ReadAsync(secret));
        Assert.Null(await feed.ReadAsync(replaced));

        async Task<string[]> LinesAsync() => (await feed.ReadAsync(secret))!.Split("\r\n");
    }

    private static bool IsUid(string line) => line.StartsWith("UID:", StringComparison.Ordinal);

    private static string SecretOf(Uri address) => Path.GetFileNameWithoutExtension(address.AbsolutePath);
}
