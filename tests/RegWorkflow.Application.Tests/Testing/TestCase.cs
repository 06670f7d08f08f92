using System.Text;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Testing;
using RegWorkflow.Application.Testing.Imports;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Application.Testing.Results;

namespace RegWorkflow.Application.Tests.Testing;

/// <summary>A stack test or RATA of the plant's boiler, on the day that the clock starts.</summary>
internal sealed record TestCase(TestApp App, TestPlant Plant, CaseFlow Flow, CemsMonitor Monitor) : IAsyncDisposable
{
    /// <summary>A mean difference of −2 and a standard deviation of 1: (2 + 2.306 / 3) / 100 is 2.769%.</summary>
    public static string NineRuns(double reference = 100) =>
        "Run,Start,End,Load,NOx RM (ppm),NOx CEMS (ppm)\n"
        + string.Join(
            '\n',
            ((int[])[1, 1, 1, 1, 2, 3, 3, 3, 3]).Select(
                (high, i) => $"{i + 1},{8 + i}:00,{8 + i}:21,100,{reference},{100 + high}"
            )
        );

    public static async Task<TestCase> OpenAsync(string process)
    {
        var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var monitor = await app.AddAsync(
            new CemsMonitor
            {
                FacilityId = plant.Id,
                DeviceId = plant.Boiler.Id,
                Name = "NOx monitor",
                Parameter = "NOx",
                Unit = "ppm",
            }
        );
        await app.AddAsync(
            new EmissionLimit
            {
                FacilityId = plant.Id,
                DeviceId = plant.Boiler.Id,
                Pollutant = "NOx",
                Value = 0.062,
                Unit = LimitUnit.PoundsPerMMBtu,
            }
        );
        return new(app, plant, await PlanAsync(app, plant, process), monitor);
    }

    public static Task<CaseFlow> PlanAsync(
        TestApp app,
        TestPlant plant,
        string process,
        params (string Id, string Value)[] facts
    )
    {
        (string Id, string)[] usual =
        [
            ("testStart", $"{app.Today:O}"),
            ("contractor", $"{plant.Tester.Id}"),
            ("methods", "Method 7E"),
            ("pollutants", "NOx, CO"),
        ];
        return CaseFlow.OpenAsync(
            app,
            plant,
            process,
            [.. facts.Concat(usual.SkipLast(process == "rata" ? 1 : 0)).DistinctBy(fact => fact.Item1)]
        );
    }

    public async Task<LoadedTest> LoadAsync() => (await App.Get<TestRecords>().OpenAsync(Plant.Manager, Flow.Id)).Test;

    public async Task<TestResults> EditAsync(Action<TestData> edit)
    {
        var data = (await LoadAsync()).Data;
        edit(data);
        return (await App.Get<TestRecords>().SaveAsync(Plant.Manager, data)).Test.Results;
    }

    public async Task<TestResults> PasteAsync(string cells)
    {
        var (import, test) = (
            await App.Get<TestUploads>().ReadPastedAsync(Plant.Manager, Flow.Id, cells),
            await LoadAsync()
        );
        return await EditAsync(data => import.Into(data, test.Defaults));
    }

    public async Task<TestResults> UploadLogAsync(string text, LogSource source)
    {
        var (log, read) = await App.Get<TestUploads>()
            .ReadLogAsync(Plant.Manager, Flow.Id, $"{source}.csv", new MemoryStream(Encoding.UTF8.GetBytes(text)));
        return await EditAsync(data => LogMatching.Add(data, log, read, source));
    }

    public async Task CompleteProtocolAsync()
    {
        var empty = (await Flow.GetAsync()).Form("protocol")!.Fields.Where(field => field.Problem is not null);
        await Flow.TypeAsync(
            "protocol",
            [.. empty.Select(field => (field.Definition.Id, $"Our {field.Definition.Id}."))]
        );
    }

    /// <summary>The findings that hold the document back or, without one, the warnings.</summary>
    public async Task<string> FindingsAsync(string? document = null) =>
        string.Join(
            '\n',
            (await Flow.ViewAsync())
                .Findings.Where(finding => finding.HoldsBack == document)
                .Select(finding => finding.Text)
        );

    public ValueTask DisposeAsync() => App.DisposeAsync();
}
