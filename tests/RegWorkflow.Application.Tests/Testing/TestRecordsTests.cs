using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Testing;
using RegWorkflow.Application.Testing.Imports;

namespace RegWorkflow.Application.Tests.Testing;

public sealed class TestRecordsTests
{
    [Fact]
    public async Task Each_changed_cell_is_in_the_history_and_a_stale_edit_is_refused()
    {
        await using var test = await TestCase.OpenAsync("rata");
        await test.PasteAsync(TestCase.NineRuns());
        var stale = (await test.LoadAsync()).Data;

        await test.EditAsync(data => data.Measurements[0].Runs[4].Monitor = 99.5);

        await Assert.ThrowsAsync<ConflictException>(() =>
            test.App.Get<TestRecords>().SaveAsync(test.Plant.Manager, stale)
        );
        await using var db = test.App.Read();
        Assert.Single(await db.Set<AuditEntry>().ToListAsync(TestContext.Current.CancellationToken), entry =>
            entry.Details == "NOx (ppm), run 5, CEMS: 102 → 99.5"
        );
    }

    [Fact]
    public async Task Only_those_who_may_edit_the_case_change_its_data()
    {
        await using var test = await TestCase.OpenAsync("rata");
        var (records, plant) = (test.App.Get<TestRecords>(), test.Plant);

        var seen = await records.OpenAsync(plant.Viewer, test.Flow.Id);

        Assert.False(seen.MayEdit);
        await Assert.ThrowsAsync<NotAllowedException>(() => records.SaveAsync(plant.Viewer, seen.Test.Data));
        await Assert.ThrowsAsync<NotAllowedException>(() => records.OpenAsync(plant.Contractor, test.Flow.Id));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            test.App.Get<TestUploads>().ReadPastedAsync(plant.Viewer, test.Flow.Id, TestCase.NineRuns())
        );
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            records.DownloadAsync(plant.Manager, test.Flow.Id, new('a', 64))
        );
    }

    [Fact]
    public async Task What_is_impossible_or_ambiguous_is_refused_and_changes_nothing()
    {
        await using var test = await TestCase.OpenAsync("rata");
        await test.PasteAsync(TestCase.NineRuns());
        async Task RefusedAsync(string cause, Task edit) =>
            Assert.Contains(
                cause,
                (await Assert.ThrowsAsync<RefusedException>(() => edit)).Message,
                StringComparison.Ordinal
            );

        await RefusedAsync(
            "Run 2 of NOx (ppm) ends before it starts",
            test.EditAsync(data => data.Measurements[0].Runs[1].End = new(2027, 1, 4))
        );
        await RefusedAsync(
            "could each hold",
            test.PasteAsync("Run,NOx RM raw ppm,NOx RM corrected ppm,NOx CEMS ppm\n1,5,6,7")
        );
        await RefusedAsync("\"5O\" is not a number", test.PasteAsync("Run,NOx RM ppm,NOx CEMS ppm\n1,5O,6"));
        await RefusedAsync("does not say what was measured", test.PasteAsync("Run,RM,CEMS\n1,5,6"));

        Assert.Equal(9, (await test.LoadAsync()).Results.Measurements[0].Rata!.Result.RunsUsed);
    }

    [Fact]
    public async Task Loads_in_another_unit_are_not_held_to_the_devices_capacity()
    {
        await using var test = await TestCase.OpenAsync("rata");

        var results = await test.PasteAsync(TestCase.NineRuns().Replace("Load", "Load (MW)", StringComparison.Ordinal));

        Assert.Empty(results.Checks);
        Assert.Contains("The load is not checked", await test.FindingsAsync(), StringComparison.Ordinal);
    }
}
