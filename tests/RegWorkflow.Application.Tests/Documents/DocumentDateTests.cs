using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Obligations;
using static RegWorkflow.Application.Obligations.ObligationStatus;
using static RegWorkflow.Application.Tests.Documents.TestDocuments;

namespace RegWorkflow.Application.Tests.Documents;

public sealed class DocumentDateTests
{
    private static readonly DateOnly Saturday = new(2027, 3, 6);

    [Fact]
    public async Task An_expiry_is_an_obligation_that_a_renewal_meets_and_a_retirement_ends()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(
            plant,
            Text("card.txt", "1"),
            new() { Kind = DocumentKind.Method9Card, ExpiresOn = Saturday }
        );
        var first = Assert.Single(await ObligationsAsync(app));
        Assert.Equal(
            ("Renew or replace the Method 9 card", Saturday, new DateOnly(2027, 3, 5), Open),
            (first.Title, first.Due, first.SendBy, first.Status)
        );

        app.GoTo(new(2027, 3, 1));
        await app.Get<DocumentUploads>().AddVersionAsync(plant.Manager, id, Text("card.txt", "2"), new(2027, 9, 1));
        var both = await ObligationsAsync(app);
        Assert.Equal((first.Id, Met, app.Today), (both[0].Id, both[0].Status, both[0].MetOn));
        Assert.Equal((new DateOnly(2027, 9, 1), Open), (both[1].Due, both[1].Status));

        await app.ChangeAsync(plant.Manager, id, details => details.RetiredOn = app.Today);
        Assert.Equal([Met, Met], (await ObligationsAsync(app)).Select(obligation => obligation.Status));
    }

    [Fact]
    public async Task A_better_scan_renews_nothing_and_a_corrected_date_moves_the_obligation()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(plant, Text("card.txt", "1"), new() { ExpiresOn = Saturday });

        await app.Get<DocumentUploads>().AddVersionAsync(plant.Manager, id, Text("card.txt", "2"), Saturday);
        await app.ChangeAsync(plant.Manager, id, details => details.ExpiresOn = new(2027, 6, 3));

        var moved = Assert.Single(await ObligationsAsync(app));
        Assert.Equal((new DateOnly(2027, 6, 3), Open), (moved.Due, moved.Status));
    }

    [Theory]
    [InlineData(-1, 0)]
    [InlineData(0, 1)]
    public async Task What_expired_before_tracking_began_is_only_a_record(int days, int obligations)
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);

        await app.UploadAsync(
            plant,
            Text("old.txt", "1"),
            new() { ExpiresOn = plant.Facility.TrackedFrom.AddDays(days) }
        );

        Assert.Equal(obligations, (await ObligationsAsync(app)).Count);
    }

    [Fact]
    public async Task Nothing_is_deleted_before_its_retention_date_and_that_date_cannot_be_brought_forward()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var id = await app.UploadAsync(
            plant,
            Text("log.txt", "1"),
            new() { RetainUntil = new(2127, 3, 6), ExpiresOn = new(2028, 1, 3) }
        );
        await app.ChangeAsync(plant.Manager, id, details => details.RetainUntil = Saturday);
        var filing = app.Get<DocumentFiling>();

        app.GoTo(Saturday.AddDays(-1));
        var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
            filing.DeleteAsync(plant.Manager, id, "Tidying")
        );
        Assert.Equal("This document must be kept until March 6, 2027.", refusal.Message);
        await Assert.ThrowsAsync<RefusedException>(() => app.ChangeAsync(plant.Manager, id, d => d.RetainUntil = null));
        await Assert.ThrowsAsync<RefusedException>(() =>
            app.ChangeAsync(plant.Manager, id, d => d.RetainUntil = app.Today)
        );

        app.GoTo(Saturday);
        await filing.DeleteAsync(plant.Manager, id, "Tidying");
        await Assert.ThrowsAsync<NotAllowedException>(() => app.ReadAsync(plant.Manager, id));
        Assert.Empty(await app.FindTitlesAsync(plant.Manager, "log"));
        Assert.Equal(Cancelled, Assert.Single(await ObligationsAsync(app)).Status);
    }

    private static async Task<List<Obligation>> ObligationsAsync(TestApp app)
    {
        await using var db = app.Read();
        return await db.Set<Obligation>().OrderBy(obligation => obligation.Key).ToListAsync();
    }
}
