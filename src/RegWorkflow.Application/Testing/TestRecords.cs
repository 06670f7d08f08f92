using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Testing.Logs;

namespace RegWorkflow.Application.Testing;

public sealed record OpenTest(LoadedTest Test, RunLogs Logs, bool MayEdit);

/// <summary>Reads and saves what was measured in a test.</summary>
public sealed class TestRecords(Database database, CaseLoader loader, CaseWriter writer, LogCache logs, FileStore files)
{
    /// <summary>The name under which a workflow file asks for test data.</summary>
    public const string Module = "test-data";

    public async Task<OpenTest> OpenAsync(Actor actor, Guid caseId)
    {
        await using var db = database.Read();
        var record = await LoadAsync(db, actor, caseId, Permission.View);
        var test = await LoadedTest.OfAsync(db, record);
        var mayEdit =
            record.Cancellation is null && await db.CasesOf(actor, Permission.Edit).AnyAsync(c => c.Id == caseId);
        return new(test, await Task.Run(() => logs.Of(test.Data)), mayEdit);
    }

    /// <summary>Saves a copy of the data as it is now, unless someone else saved since it was read.</summary>
    public async Task<OpenTest> SaveAsync(Actor actor, TestData edited)
    {
        var data = edited.Copy();
        await using (var db = database.Read())
        {
            await db.RequireCaseAsync(actor, data.Id, Permission.Edit);
        }

        TestDataCheck.Tidy(data);
        (await Task.Run(() => logs.Of(data))).Average(data);
        await using var work = await database.BeginAsync(actor);
        var record = await LoadAsync(work.Db, actor, data.Id, Permission.Edit);
        if (record.Cancellation is not null)
        {
            throw new RefusedException("The case is cancelled.");
        }

        var before = (await LoadedTest.OfAsync(work.Db, record)).Data;
        Work.RequireUnchanged(before, data.Version);
        var changes = TestChanges.Between(before, data, record.Setting.Monitors);
        if (changes.Count > 0)
        {
            await work.PutAsync(data);
            work.Audit(
                record.Case.FacilityId,
                $"{record.Case.Number}: Changed the test data",
                data.Id,
                string.Join('\n', changes)
            );
            await writer.RefreshAsync(work, data.Id);
        }

        var saved = await LoadedTest.OfAsync(work.Db, record);
        await work.CommitHousekeepingAsync();
        return new(saved, logs.Of(data), MayEdit: true);
    }

    /// <summary>One of the test's run sheets or logs, as it was uploaded.</summary>
    public async Task<Download> DownloadAsync(Actor actor, Guid caseId, string hash)
    {
        await using var db = database.Read();
        var data = (await LoadedTest.OfAsync(db, await LoadAsync(db, actor, caseId, Permission.View))).Data;
        return files.Download(data.Files.FirstOrDefault(file => file.Hash == hash) ?? throw new NotAllowedException());
    }

    private async Task<CaseRecord> LoadAsync(RegWorkflowDb db, Actor actor, Guid caseId, Permission permission)
    {
        var record = await loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, permission));
        return record.Process.Modules.Contains(Module) ? record : throw new NotAllowedException();
    }
}
