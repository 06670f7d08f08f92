using System.Collections.Concurrent;
using System.Diagnostics;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Benchmarks.Load;

/// <summary>Fifty managers who open page after page and add documents, with no pause for thought.</summary>
internal static class Crowd
{
    private const int Users = 50;
    private const int Rounds = 4;

    public static async Task<bool> RunAsync(LoadedSite site)
    {
        int managers;
        await using (var db = site.Get<Database>().Read())
        {
            managers = db.Users.Count(user => !user.IsAdministrator);
        }

        var days = await Task.WhenAll(
            Enumerable.Range(0, Users).Select(n => site.VisitsAsync(administrator: false, n % managers))
        );
        var (times, errors) = (new ConcurrentBag<double>(), new ConcurrentBag<Exception>());
        var watch = Stopwatch.StartNew();
        await Task.WhenAll(days.Select(visits => Task.Run(() => WorkAsync(visits))));
        Console.WriteLine(
            $"\n{Users} users at once: {times.Count:N0} pages and {Users * Rounds} uploads in {watch.Elapsed.TotalSeconds:N1} s, "
                + $"median {LoadBenchmark.Median(times):N0} ms, slowest {times.Max():N0} ms, {errors.Count} errors"
        );
        errors.Take(3).ToList().ForEach(Console.WriteLine);
        return errors.IsEmpty;

        async Task WorkAsync(List<Visit> visits)
        {
            for (var round = 0; round < Rounds; round++)
            {
                try
                {
                    await UploadAsync(site, visits[0].User.AsActor(), TenYears.Sheet("Note.txt", Random.Shared));
                    foreach (var visit in visits)
                    {
                        // Timed from the wish for the page, so that the wait for a thread counts.
                        var wanted = Stopwatch.GetTimestamp();
                        await Task.Yield();
                        await site.TimeAsync(visit);
                        times.Add(Stopwatch.GetElapsedTime(wanted).TotalMilliseconds);
                    }
                }
                catch (Exception error)
                {
                    errors.Add(error);
                }
            }
        }
    }

    public static async Task UploadAsync(LoadedSite site, Actor manager, IncomingFile file)
    {
        var facility = (await site.Get<Workplaces>().EnterAsync(manager)).Facility!;
        var outcome = await site.Get<DocumentUploads>().AddAsync(manager, facility.Id, new(), [file]).SingleAsync();
        if (outcome.Message is not null)
        {
            throw new InvalidOperationException(outcome.Message);
        }
    }
}
