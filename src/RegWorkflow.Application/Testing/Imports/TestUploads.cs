using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.RunSheets;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Testing.Imports;

/// <summary>Reads what a tester hands over. Nothing in the case changes until the data is saved with it.</summary>
public sealed class TestUploads(Database database, CaseLoader loader, FileStore files, LogCache logs)
{
    /// <param name="content">A stream that can seek.</param>
    public async Task<RunImport> ReadRunsAsync(Actor actor, Guid caseId, string name, Stream content)
    {
        var test = await RequireAsync(actor, caseId);
        var read = await Task.Run(() => RunSheetReader.Read(content, test.Defaults.Day));
        content.Position = 0;
        return new(await files.SaveAsync(name, content), ImportItem.Propose(read.Sheets, test.Data), read.Warnings);
    }

    public async Task<RunImport> ReadPastedAsync(Actor actor, Guid caseId, string cells)
    {
        var test = await RequireAsync(actor, caseId);
        var read = string.IsNullOrWhiteSpace(cells)
            ? throw new RefusedException("Copy the cells in the spreadsheet, with their headings, and paste them here.")
            : RunSheetReader.Read(cells, test.Defaults.Day);
        return new(null, ImportItem.Propose(read.Sheets, test.Data), read.Warnings);
    }

    /// <param name="order">Only for a log whose dates could be read either way.</param>
    public async Task<(TestLog Log, MinuteLog Read)> ReadLogAsync(
        Actor actor,
        Guid caseId,
        string name,
        Stream content,
        DateOrder? order = null
    )
    {
        var test = await RequireAsync(actor, caseId);
        var log = new TestLog
        {
            File = await files.SaveAsync(name, content),
            DateOrder = order,
            Day = test.Defaults.Day,
        };
        return (log, await Task.Run(() => logs.Read(log)));
    }

    /// <summary>The audited monitors' minutes that were imported under Monitoring, as a CEMS log.</summary>
    /// <param name="followsDaylightSaving">Whether the times of the runs do. Monitoring keeps standard time.</param>
    public async Task<(TestLog Log, MinuteLog Read)> ReadMonitoredAsync(
        Actor actor,
        Guid caseId,
        bool followsDaylightSaving
    )
    {
        await using var db = database.Read();
        var record = await loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.Edit));
        await db.RequireAsync(actor, record.Facility.Id, Permission.View);
        var test = await LoadedTest.OfAsync(db, record);
        var period = MonitoredMinutes.PeriodOf(test, record.Facts.Date(TestFacts.End));
        var zone = TimeZoneInfo.FindSystemTimeZoneById(record.Facility.TimeZone);
        var isSummer = zone.IsDaylightSavingTime(period.Start.AddHours(12));
        if (followsDaylightSaving && isSummer != zone.IsDaylightSavingTime(period.End.AddHours(-12)))
        {
            throw new RefusedException("The clocks changed during this test. Give the runs' times in standard time.");
        }

        using var content = new MemoryStream(await MonitoredMinutes.WriteAsync(db, test, period));
        var (log, read) = await ReadLogAsync(actor, caseId, $"CEMS minutes of {test.Defaults.Day.Iso()}.csv", content);
        log.ClockMinutes = followsDaylightSaving && isSummer ? 60 : 0;
        return (log, read);
    }

    private async Task<LoadedTest> RequireAsync(Actor actor, Guid caseId)
    {
        await using var db = database.Read();
        return await LoadedTest.OfAsync(
            db,
            await loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.Edit))
        );
    }
}
