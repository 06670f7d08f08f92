using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Testing.Planning;

namespace RegWorkflow.Application.Testing;

/// <param name="Completed">The end of the last run, on the monitor's clock where its log says how that differs.</param>
internal sealed record RataVerdict(Guid MonitorId, DateTime Completed, bool Passed, Guid CaseId);

/// <param name="Approved">Whether the department approved the report.</param>
internal sealed record TestedRate(
    Guid CaseId,
    string CaseNumber,
    DateOnly TestedOn,
    string Pollutant,
    string Unit,
    double Mean,
    bool Approved
);

/// <summary>What a device's tests found, for other features. It checks no permission.</summary>
internal sealed class TestOutcomes(CaseLoader loader, ProcessCatalog catalog)
{
    /// <summary>In time order. A RATA that was given up after a failed trial run still has that failure.</summary>
    public async Task<IReadOnlyList<RataVerdict>> RataVerdictsAsync(RegWorkflowDb db, Guid deviceId) =>
        [
            .. (await TestsAsync(db, deviceId, TestKind.Rata))
                .SelectMany(found => VerdictsOf(found.Record, found.Test))
                .OrderBy(verdict => verdict.Completed),
        ];

    /// <summary>Newest first. Of a pollutant measured in several places or conditions, only one without a label is the device's.</summary>
    public async Task<IReadOnlyList<TestedRate>> RatesAsync(RegWorkflowDb db, Guid deviceId) =>
        [
            .. from found in await TestsAsync(db, deviceId, TestKind.StackTest)
            where IsConducted(found.Record)
            let day = found.Record.Taken(TestFacts.Conduct).Last().On
            let approved = EarlierTest.ApprovalAmong(found.Record.Events) is not null
            from pollutant in found.Test.Results.Measurements.GroupBy(result => result.Measurement.Parameter)
            from result in pollutant.Where(one => one.Measurement.Label.Length == 0 || pollutant.Count() == 1)
            from rate in result.Rates.Where(rate => rate.Average is not null).DistinctBy(rate => rate.Unit)
            orderby day descending
            select new TestedRate(
                found.Record.Case.Id,
                found.Record.Case.Number,
                day,
                pollutant.Key,
                rate.Unit,
                rate.Average!.Result.Mean,
                approved
            ),
        ];

    public static IEnumerable<RataVerdict> VerdictsOf(CaseRecord record, LoadedTest test) =>
        RataModule
            .Setbacks(record)
            .Concat(
                from result in test.Results.Measurements
                where IsConducted(record) && result is { Rata: not null, Measurement.Audit.MonitorId: not null }
                let ahead = test.Data.Logs.Find(log =>
                    log.File.Hash == result.Measurement.MonitorLog?.Hash
                )?.ClockMinutes
                    ?? 0
                let end = result.Runs.Max(run => run.Run.End ?? run.Run.Start)?.AddMinutes(-ahead)
                group (result.Rata!.Result.Passed, End: end) by result.Measurement.Audit!.MonitorId!.Value into levels
                let passed = levels.All(level => level.Passed)
                // Without run times, the doubt counts against the monitor: a failure from the day's start, a pass from its end.
                let day = record.Taken(TestFacts.Conduct).Last().On.ToDateTime(passed ? new(23, 59) : TimeOnly.MinValue)
                let completed = passed
                    ? levels.Max(level => level.End)
                    : levels.Where(level => !level.Passed).Min(level => level.End)
                select new RataVerdict(levels.Key, completed ?? day, passed, record.Case.Id)
            );

    private static bool IsConducted(CaseRecord record) =>
        record.Cancellation is null && record.State.HasHappened(TestFacts.Conduct);

    private async Task<List<(CaseRecord Record, LoadedTest Test)>> TestsAsync(
        RegWorkflowDb db,
        Guid deviceId,
        TestKind kind
    )
    {
        List<(CaseRecord, LoadedTest)> tests = [];
        foreach (var stored in await db.Set<Case>().AsNoTracking().Where(c => c.DeviceId == deviceId).ToListAsync())
        {
            var modules = (await catalog.OfAsync(db, stored)).Modules;
            if (modules.Contains(TestRecords.Module) && modules.Contains(RataModule.Id) == (kind == TestKind.Rata))
            {
                var record = await loader.LoadAsync(db, stored);
                tests.Add((record, await LoadedTest.OfAsync(db, record)));
            }
        }

        return tests;
    }
}
