using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Application.Tests.Monitoring.Imports.ImportBench;

namespace RegWorkflow.Application.Tests.Monitoring.Imports;

public sealed class ImportTests
{
    private const double None = double.NaN;

    [Fact]
    public async Task A_repeat_adds_nothing_and_a_longer_file_only_its_new_minutes()
    {
        await using var bench = await StartAsync();
        var first = await bench.ImportAsync(Minutes(Day, 1, None, 3));

        var savedAgain = await bench.ImportAsync(
            "Time;NOx\n14.07.2026 00:00;1,0\n14.07.2026 00:01;\n14.07.2026 00:02;3,0\n"
        );
        var longer = await bench.ImportAsync(Minutes(Day, 1, 2, None, 4));

        Assert.Null(savedAgain.Import);
        Assert.Equal((2, 2, 1), (longer.Import!.Number, longer.Import.Added, longer.Import.Repeated));
        Assert.Equal([1, 2, 3, 4, None], await bench.ValuesAsync(Day, 5));
        Assert.Equal([2], (await bench.History.GetAsync(bench.Plant.Viewer, first.Import!.Id)).Dependents);
        await using var original = (await bench.History.DownloadAsync(bench.Plant.Viewer, first.Import.Id)).Content;
        Assert.Equal(Minutes(Day, 1, None, 3), await new StreamReader(original).ReadToEndAsync());
    }

    [Fact]
    public async Task Where_an_overlap_differs_the_user_chooses_and_undoing_goes_back()
    {
        await using var bench = await StartAsync();
        var first = await bench.ImportAsync(Minutes(Day, 1, 2), name: "first.csv");

        var refusal = await Assert.ThrowsAsync<RefusedException>(() => bench.ImportAsync(Minutes(Day, 1, 9, 3)));
        Assert.Matches("2026-07-14 00:01 .*2 is stored, the file has 9", refusal.Message);
        Assert.Equal([1, 2, None], await bench.ValuesAsync(Day, 3));

        await bench.ImportAsync(Minutes(Day, 1, 9, 3), overlap: OverlapChoice.KeepStored, name: "kept.csv");
        Assert.Equal([1, 2, 3], await bench.ValuesAsync(Day, 3));

        var replacing = await bench.ImportAsync(
            Minutes(Day, 1, 9, 8),
            overlap: OverlapChoice.Replace,
            name: "replacing.csv"
        );
        Assert.Equal([1, 9, 8], await bench.ValuesAsync(Day, 3));
        await using var db = bench.App.Read();
        Assert.Equal(
            ["first.csv", "replacing.csv"],
            (await ReadingStore.SourcesAsync(db, bench.NOx, new(Day, Day.AddHours(1)))).Select(source =>
                source.FileName
            )
        );

        await bench.UndoAsync(replacing);
        Assert.Equal([1, 2, 3], await bench.ValuesAsync(Day, 3));
        await bench.UndoAsync(first);
        Assert.Equal([None, None, 3], await bench.ValuesAsync(Day, 3));
        Assert.Equal(
            new Period(Day.AddMinutes(2), Day.AddMinutes(3)),
            (await ReadingStore.ExtentsAsync(db, bench.Plant.Boiler.Id))[bench.NOx]
        );
        await Assert.ThrowsAsync<RefusedException>(() => bench.UndoAsync(first));
    }

    [Fact]
    public async Task A_file_that_is_refused_or_cancelled_stores_nothing()
    {
        await using var bench = await StartAsync();
        var (good, mapping) = (Minutes(Day, Enumerable.Repeat(1.25, 9_000)), bench.Mapping);
        (string Text, ImportMapping Mapping, string Cause)[] bad =
        [
            ("NOx,CO\n1,2\n3,4\n", mapping, "No time column"),
            (good[..^2], mapping, "truncated"),
            (good + new string('x', 100_001), mapping, "line 9002"),
            (good.Replace("NOx", "SO2"), mapping, "no column headed \"NOx\""),
            (good, mapping with { Marks = null }, "start or the end"),
            (good, mapping with { Clock = null }, "daylight saving"),
            (good, mapping with { Columns = [new("NOx", bench.NOx) { Unit = "mg/m3" }] }, "cannot be turned into ppm"),
            (
                good,
                mapping with
                {
                    Columns = [new("NOx", new(bench.Monitor.Id, Quantity.PoundsInHour))],
                },
                "takes hourly rows"
            ),
            (good, mapping with { Columns = [new("NOx", bench.NOx), new("NOx", bench.NOx)] }, "Two columns"),
            ("Date,NOx\n7/14/2026,1\n7/15/2026,2\n", mapping, "24 hours"),
            (
                "Unit ID,Time,NOx\nA,7/14/2026 0:00,1\nB,7/14/2026 0:00,2\nA,7/14/2026 1:00,1\n",
                mapping,
                "both \"A\" and \"B\""
            ),
        ];
        foreach (var file in bad)
        {
            var refusal = await Assert.ThrowsAnyAsync<Exception>(() => bench.ImportAsync(file.Text, file.Mapping));
            Assert.True(
                refusal.IsRefusal() && refusal.Message.Contains(file.Cause, StringComparison.Ordinal),
                $"{file.Cause}: {refusal}"
            );
        }

        using var cancelling = new CancellationTokenSource();
        var cancelled = bench.File(good) with
        {
            Cancellation = cancelling.Token,
            Progress = new OnProgress(cancelling.Cancel),
        };
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            bench.Importer.ImportAsync(bench.Plant.Manager, cancelled, mapping)
        );
        await bench.AssertNothingStoredAsync();

        var accepted = await bench.Importer.ImportAsync(
            bench.Plant.Manager,
            bench.File(good[..^2]) with
            {
                AcceptTruncated = true,
            },
            mapping
        );
        Assert.Equal(8_999, accepted.Import!.Added);
    }

    [Fact]
    public async Task A_filed_quarter_takes_no_change_but_may_be_repeated()
    {
        await using var bench = await StartAsync();
        var (lastMinutes, fourth) = (new DateTime(2026, 9, 30, 23, 58, 0), new DateTime(2026, 10, 1));
        var filed = await bench.ImportAsync(Minutes(lastMinutes, 1, 2));
        var report = await bench.App.AddAsync(
            new Case
            {
                FacilityId = bench.Plant.Id,
                Number = "2026-1",
                ProcessId = "quarterly-report",
                DefinitionHash = "",
                OpenedOn = bench.App.Today,
            }
        );
        await bench.App.AddAsync(
            new QuarterLock
            {
                CaseId = report.Id,
                DeviceId = bench.Plant.Boiler.Id,
                Start = new(2026, 7, 1),
                End = fourth,
            }
        );

        var change = await Assert.ThrowsAsync<RefusedException>(() =>
            bench.ImportAsync(Minutes(lastMinutes, 1, 9, 3), overlap: OverlapChoice.Replace)
        );
        Assert.Contains("2026Q3 is locked", change.Message);
        Assert.Equal([1, 2, None], await bench.ValuesAsync(lastMinutes, 3));
        await Assert.ThrowsAsync<RefusedException>(() => bench.UndoAsync(filed));

        await bench.ImportAsync(Minutes(lastMinutes, 1, 2, 3));
        Assert.Equal([1, 2, 3], await bench.ValuesAsync(lastMinutes, 3));
    }

    [Fact]
    public async Task Only_the_facilitys_managers_import_and_only_into_its_own_monitors()
    {
        await using var bench = await StartAsync();
        var (other, text) = (await TestPlant.AddAsync(bench.App, "Other Example Mill"), Minutes(Day, 1, 2));
        var import = (await bench.ImportAsync(text)).Import!;

        foreach (var actor in (Application.Accounts.Actor[])[bench.Plant.Viewer, bench.Plant.Contractor, other.Manager])
        {
            await Assert.ThrowsAsync<NotAllowedException>(() =>
                bench.Importer.PreviewAsync(actor, bench.File(text), bench.Mapping)
            );
            await Assert.ThrowsAsync<NotAllowedException>(() =>
                bench.Importer.ImportAsync(actor, bench.File(text), bench.Mapping)
            );
            await Assert.ThrowsAsync<NotAllowedException>(() => bench.History.UndoAsync(actor, import.Id, "A test"));
            await Assert.ThrowsAsync<NotAllowedException>(() =>
                bench.App.Get<ImportProfiles>().SaveAsync(actor, bench.Plant.Id, "A", bench.Mapping)
            );
        }

        await Assert.ThrowsAsync<NotAllowedException>(() => bench.History.DownloadAsync(other.Manager, import.Id));
        var foreign = await Assert.ThrowsAsync<RefusedException>(() =>
            bench.Importer.ImportAsync(other.Manager, bench.File(text) with { FacilityId = other.Id }, bench.Mapping)
        );
        Assert.Contains("not one of this facility's", foreign.Message);
    }

    private sealed class OnProgress(Action action) : IProgress<double>
    {
        public void Report(double value) => action();
    }
}
