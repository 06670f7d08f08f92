using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Monitoring.Imports.Records;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <param name="Targets">Names the channels and monitors that the import's mapping refers to.</param>
/// <param name="Dependents">Later imports that repeated data of its time, and so did not store them again.</param>
public sealed record ImportDetails(Import Import, ImportTargets Targets, IReadOnlyList<int> Dependents)
{
    /// <summary>The quarter in the middle of the file, if all of it went to one device; else the overview.</summary>
    public string ReviewLink =>
        DeviceIds.OfType<Guid>().Distinct().ToList() is [var deviceId]
            ? DeviceQuarter.LinkTo(deviceId, CalendarQuarter.Of(Import.Start + ((Import.End - Import.Start) / 2)))
            : "monitoring";

    private IEnumerable<Guid?> DeviceIds =>
        Import.Kind == ImportKind.Readings
            ? Import.Mapping.Columns.Select(column => Targets.Find(column.Channel)?.Device.Id)
            : [Import.Mapping.Records.DeviceId];
}

/// <summary>The imports made, their original files, and undoing them.</summary>
public sealed class ImportHistory(Database database, FileStore files)
{
    /// <summary>Newest first.</summary>
    public async Task<Slice<Import>> ListAsync(Actor actor, Guid facilityId, Paging paging)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        return await db.Set<Import>()
            .Where(import => import.FacilityId == facilityId)
            .OrderByDescending(import => import.Number)
            .SliceAsync(paging);
    }

    public async Task<ImportDetails> GetAsync(Actor actor, Guid importId)
    {
        await using var db = database.Read();
        var import = await RequireAsync(db, actor, importId, Permission.View);
        var dependents = await db.Set<Import>()
            .Where(later =>
                later.FacilityId == import.FacilityId && later.Number > import.Number && later.Kind == import.Kind
            )
            .Where(later =>
                later.UndoneAt == null
                && later.Repeated + later.Differing > 0
                && later.Start <= import.End
                && import.Start <= later.End
            )
            .Select(later => later.Number)
            .OrderBy(number => number)
            .Take(20)
            .ToListAsync();
        return new(import, await ImportTargets.LoadAsync(db, import.FacilityId), dependents);
    }

    public async Task<Download> DownloadAsync(Actor actor, Guid importId)
    {
        await using var db = database.Read();
        return files.Download((await RequireAsync(db, actor, importId, Permission.View)).File);
    }

    /// <summary>Takes back what the import added, and brings back what it replaced.</summary>
    public async Task UndoAsync(Actor actor, Guid importId, string reason)
    {
        await using var work = await database.BeginAsync(actor);
        var import = await RequireAsync(work.Db, actor, importId, Permission.Edit);
        if (import.UndoneAt is not null)
        {
            throw new RefusedException($"Import {import.Number} has already been undone.");
        }

        (import.UndoneAt, import.UndoneBy, import.UndoneBecause) = (
            work.Now,
            actor.Name,
            Typed.Required(reason, "The reason")
        );
        await (
            import.Kind switch
            {
                ImportKind.Readings => ReadingStore.RemoveAsync(work, import),
                ImportKind.CalibrationChecks => RecordUndoing.RemoveAsync(work, import, new CheckRecords()),
                _ => RecordUndoing.RemoveAsync(work, import, new EventRecords()),
            }
        );
        work.Audit(
            import.FacilityId,
            $"Undid import {import.Number}, {import.File.Name}",
            details: import.UndoneBecause
        );
        await work.CommitAsync();
    }

    private static async Task<Import> RequireAsync(RegWorkflowDb db, Actor actor, Guid importId, Permission permission)
    {
        var import = await db.Set<Import>().SingleOrDefaultAsync(import => import.Id == importId)
            ?? throw new NotAllowedException();
        await db.RequireAsync(actor, import.FacilityId, permission);
        return import;
    }
}
