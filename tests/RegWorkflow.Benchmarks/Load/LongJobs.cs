using System.Diagnostics;
using System.Text;
using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Application.Notices;
using RegWorkflow.Pdf;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Benchmarks.Load;

/// <summary>Times one manager's pages and saves while another starts something long.</summary>
internal static class LongJobs
{
    // A page that waited for the job would take about as long as the job.
    private const double MostShareOfTheJob = 0.25;

    public static async Task<bool> RunAsync(LoadedSite site)
    {
        var visits = await site.VisitsAsync(administrator: false);
        var other = (await site.VisitsAsync(administrator: false, position: 1))[0].User.AsActor();
        (string Name, Func<Task> Run)[] jobs =
        [
            ("Nothing", () => Task.Delay(5_000)),
            ("A sweep of all facilities", () => site.Get<SweepRunner>().RunAsync()),
            ("Importing five years of minute readings", await ImportAsync(site, other)),
            ("Setting a 500-page PDF, then storing and indexing it", () =>
                Crowd.UploadAsync(site, other, TenYears.Incoming("Report.pdf", LongPdf()))
            ),
        ];
        Console.WriteLine(
            "\n| Meanwhile | Takes, s | Median page, ms | Slowest page, ms | Slowest upload, ms |\n|---|--:|--:|--:|--:|"
        );
        var met = true;
        foreach (var (name, run) in jobs)
        {
            var watch = Stopwatch.StartNew();
            var job = Task.Run(run);
            var pages = WhileAsync(job, n => site.TimeAsync(visits[n % visits.Count]));
            var uploads = WhileAsync(job, _ =>
                Crowd.UploadAsync(site, visits[0].User.AsActor(), TenYears.Sheet("Note.txt", Random.Shared))
            );
            await job;
            var (took, times) = (watch.Elapsed, await pages);
            met &= times.Max() <= MostShareOfTheJob * took.TotalMilliseconds;
            Console.WriteLine(
                $"| {name} | {took.TotalSeconds:N1} | {LoadBenchmark.Median(times):N0} | {times.Max():N0} | {(await uploads).Max():N0} |"
            );
        }

        return met;
    }

    private static async Task<List<double>> WhileAsync(Task job, Func<int, Task> act)
    {
        List<double> times = [];
        while (!job.IsCompleted)
        {
            await Task.Delay(50);
            var wanted = Stopwatch.GetTimestamp();
            await Task.Run(() => act(times.Count));
            times.Add(Stopwatch.GetElapsedTime(wanted).TotalMilliseconds);
        }

        return times;
    }

    private static async Task<Func<Task>> ImportAsync(LoadedSite site, Actor manager)
    {
        var facility = (await site.Get<Workplaces>().EnterAsync(manager)).Facility!;
        await using var db = site.Get<Database>().Read();
        var monitor = await db.Set<CemsMonitor>().SingleAsync(m => m.FacilityId == facility.Id);
        var file = new MemoryStream();
        await using (var text = new StreamWriter(file, Encoding.UTF8, leaveOpen: true))
        {
            text.WriteLine("Time,NOx");
            for (var time = new DateTime(2022, 1, 1); time.Year < 2027; time = time.AddMinutes(1))
            {
                text.WriteLine($"{time:yyyy-MM-dd HH:mm},{40 + (Random.Shared.NextDouble() * 20):F1}");
            }
        }

        var mapping = new ImportMapping
        {
            Marks = StampMark.Start,
            Clock = FileClock.StandardTime,
            Columns = [new("NOx", new(monitor.Id, Quantity.Reading))],
        };
        return () =>
            site.Get<Importer>()
                .ImportAsync(manager, new(facility.Id, "readings.csv", file), mapping, OverlapChoice.Replace);
    }

    private static byte[] LongPdf() =>
        PdfWriter.Write(
            new PdfLetter
            {
                Title = "Example report",
                Letterhead = new("Example Mill", []),
                Date = DateTimeOffset.UnixEpoch,
                Blocks =
                [
                    .. Enumerable
                        .Range(0, 500)
                        .SelectMany(_ => new Block[] { new PageBreak(), new Paragraph(TenYears.Page(Random.Shared)) })
                        .Skip(1),
                ],
            }
        );
}
