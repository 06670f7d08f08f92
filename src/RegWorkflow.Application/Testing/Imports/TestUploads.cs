using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.RunSheets;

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

    private async Task<LoadedTest> RequireAsync(Actor actor, Guid caseId)
    {
        await using var db = database.Read();
        return await LoadedTest.OfAsync(
            db,
            await loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.Edit))
        );
    }
}
