using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Benchmarks.Importing;

internal sealed class OwnContender : IContender
{
    public string Name => "RegWorkflow";

    public async Task<double> AverageAsync(string file, Meter meter)
    {
        double[] sums = [];
        await meter.TimeAsync(async () => sums = await Task.WhenAll(DaysOf(file)));
        return sums.Sum();
    }

    /// <summary>The use case that the page calls: reading, hashing and keeping the original, packing, and one transaction.</summary>
    public async Task<double> StoreAsync(string file, string emptyFolder, Meter meter)
    {
        await using var services = new ServiceCollection()
            .AddRegWorkflow(new(emptyFolder), new ConfigurationBuilder().Build())
            .BuildServiceProvider();
        await services.GetRequiredService<DatabaseSetup>().PrepareAsync();
        var database = services.GetRequiredService<Database>();
        var (facilityId, mapping) = await AddPlantAsync(database);
        await using var content = File.OpenRead(file);
        ImportOutcome? outcome = null;
        await meter.TimeAsync(async () =>
            outcome = await services
                .GetRequiredService<Importer>()
                .ImportAsync(Actor.System, new(facilityId, "minutes.csv", content), mapping)
        );

        await using var db = database.Read();
        var sum = 0.0;
        foreach (var column in mapping.Columns)
        {
            foreach (var quarter in CalendarQuarter.Covering(outcome!.Contents.Period))
            {
                sum += (await ReadingStore.LoadAsync(db, column.Channel, quarter.Period))
                    .Values.Where(double.IsFinite)
                    .Sum();
            }
        }

        return sum;
    }

    /// <summary>The product's reader, and its hourly reduction under the 42-minute rule: of each day while the next is read.</summary>
    private static IEnumerable<Task<double>> DaysOf(string file)
    {
        using var content = File.OpenRead(file);
        using var reader = TimeSeriesReader.Open(content);
        var interval = reader.MeasureCadence().Step()!.Value;
        int[] columns = [.. MinuteFile.Headings.Select(heading => reader.Column(heading).Index)];
        var running = Enumerable.Repeat<bool?>(true, 1440).ToArray();
        for (var more = reader.Read(); more; )
        {
            var day = new Period(reader.Time.Date, reader.Time.Date.AddDays(1));
            var channels = Array.ConvertAll(columns, _ => new MinuteSeriesBuilder(day));
            for (; more && day.Contains(reader.Time); more = reader.Read())
            {
                for (var channel = 0; channel < channels.Length; channel++)
                {
                    channels[channel].Add(reader.Time, interval, reader.Number(columns[channel]), ReadingStatus.Valid);
                }
            }

            yield return Task.Run(() =>
                channels.Sum(channel =>
                    HourlyReduction.Of(new(channel.Build(), new(day, running), [])).Sum(hour => hour.ValidAverage ?? 0)
                )
            );
        }
    }

    private static async Task<(Guid FacilityId, ImportMapping Mapping)> AddPlantAsync(Database database)
    {
        await using var work = await database.BeginAsync(Actor.System);
        var facility = work.Db.Add(new Facility { Name = "Example Mill" }).Entity;
        var boiler = work.Db.Add(new Device { FacilityId = facility.Id, Name = "Boiler 1" }).Entity;
        var monitors = MinuteFile
            .Headings.Select(name =>
                work.Db.Add(
                    new CemsMonitor
                    {
                        FacilityId = facility.Id,
                        DeviceId = boiler.Id,
                        Name = name,
                        Parameter = name,
                        Unit = "ppm",
                    }
                ).Entity
            )
            .ToList();
        work.Audit(facility.Id, "Added the example facility");
        await work.CommitAsync();
        return (
            facility.Id,
            new()
            {
                Marks = StampMark.Start,
                Clock = FileClock.StandardTime,
                Columns =
                [
                    .. monitors.Select(monitor => new ColumnMapping(monitor.Name, new(monitor.Id, Quantity.Reading))),
                ],
            }
        );
    }
}
