using System.Globalization;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Monitoring.Imports.Readings;
using RegWorkflow.Application.Monitoring.Imports.Records;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>Takes monitoring data in from files: whole or not at all, and never the same thing twice.</summary>
public sealed class Importer(Database database, FileStore files, DataFolder folder, TimeProvider clock)
{
    public async Task<ImportTargets> TargetsAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.Edit);
        return await ImportTargets.LoadAsync(db, facilityId);
    }

    /// <summary>Lists what the file holds, and suggests a mapping.</summary>
    /// <param name="mapping">Gives the kind of file, and how to read its dates.</param>
    /// <param name="deviceId">The device that the file is likely to be of.</param>
    public async Task<FileSurvey> SurveyAsync(
        Actor actor,
        ImportFile file,
        ImportMapping mapping,
        Guid? deviceId = null
    )
    {
        var targets = await TargetsAsync(actor, file.FacilityId);
        return await Task.Run(() =>
            mapping.Kind == ImportKind.Readings
                ? ReadingSurvey.Of(file, mapping, targets, deviceId, Today(targets))
                : new RecordFile(file, mapping).Survey(mapping, targets, deviceId)
        );
    }

    /// <summary>Reads the file as an import would, and stores nothing.</summary>
    public async Task<ImportPreview> PreviewAsync(Actor actor, ImportFile file, ImportMapping mapping)
    {
        using var staged = await StageAsync(actor, file, mapping, suggest: true);
        await using var db = database.Read();
        return new(staged.Contents, await staged.CompareAsync(db, file.Cancellation), await Task.Run(staged.Chart));
    }

    public async Task<ImportOutcome> ImportAsync(
        Actor actor,
        ImportFile file,
        ImportMapping mapping,
        OverlapChoice overlap = OverlapChoice.Ask,
        string? profileName = null
    )
    {
        RequireConfirmed(mapping);
        var length = file.Content.Length;
        using var staged = await StageAsync(actor, file, mapping, suggest: false);
        var contents = staged.Contents;
        if (contents.IsTruncated && !file.AcceptTruncated)
        {
            throw new RefusedException(
                $"{file.Name} is truncated: its last line stops short. Copy or export it again."
            );
        }

        await using (var db = database.Read())
        {
            if (
                Chosen(await staged.CompareAsync(db, file.Cancellation), overlap) is var early
                && early.ChangesNothing(overlap)
            )
            {
                return new(null, contents, early);
            }
        }

        file.Content.Position = 0;
        var original = await files.SaveAsync(file.Name, file.Content, ImportFile.Largest, file.Cancellation);
        if (original.Length != length)
        {
            throw new RefusedException($"{file.Name} changed while it was being read. Import it once it is complete.");
        }

        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, file.FacilityId, Permission.Edit);
        var earlier = work.Db.Set<Import>().Where(import => import.FacilityId == file.FacilityId);
        var import = new Import
        {
            FacilityId = file.FacilityId,
            Number = 1 + (await earlier.MaxAsync(import => (int?)import.Number) ?? 0),
            Kind = mapping.Kind,
            File = original,
            Mapping = mapping,
            ProfileName = profileName,
            At = work.Now,
            By = actor.Name,
            Start = contents.Period.Start,
            End = contents.Period.End,
            Rows = contents.Rows,
            Overlap = overlap,
            Warnings = contents.Warnings,
            Skipped = contents.Skipped,
            SkippedCount = contents.SkippedCount,
        };
        work.Db.Add(import);
        var comparison = Chosen(await staged.StoreAsync(work, import, file.Cancellation), overlap);
        if (comparison.ChangesNothing(overlap))
        {
            return new(null, contents, comparison);
        }

        (import.Added, import.Repeated, import.Differing) = (
            comparison.Added,
            comparison.Repeated,
            comparison.Differing
        );
        work.Audit(
            file.FacilityId,
            $"Imported {original.Name} as import {import.Number}",
            details: $"{ImportWords.Summary(import)}\nSHA-256 {original.Hash}"
        );
        file.Cancellation.ThrowIfCancellationRequested();
        await work.CommitAsync();
        return new(import, contents, comparison);
    }

    internal static void RequireConfirmed(ImportMapping mapping)
    {
        if (mapping is { Kind: ImportKind.Readings, Marks: null })
        {
            throw new RefusedException(
                "Say whether a time stamp marks the start or the end of its interval.",
                nameof(mapping.Marks)
            );
        }

        if (mapping.Clock is null)
        {
            throw new RefusedException(
                "Say whether the file's clock follows daylight saving time.",
                nameof(mapping.Clock)
            );
        }
    }

    private static Comparison Chosen(Comparison comparison, OverlapChoice overlap) =>
        overlap == OverlapChoice.Ask && comparison.Differences is [var first, ..]
            ? throw new RefusedException(
                string.Create(
                    CultureInfo.InvariantCulture,
                    $"The file differs from the stored data in {Plural.Of(comparison.Differing, "place")}, first at {first.Time:yyyy-MM-dd HH:mm} ({first.Subject}: {first.Stored} is stored, the file has {first.InFile}). Choose whether to keep the stored data or to replace them."
                ),
                "Overlap"
            )
            : comparison;

    private async Task<IStagedImport> StageAsync(Actor actor, ImportFile file, ImportMapping mapping, bool suggest)
    {
        var targets = await TargetsAsync(actor, file.FacilityId);
        return await Task.Run<IStagedImport>(() =>
            mapping.Kind switch
            {
                ImportKind.Readings => StagedReadings.Read(file, mapping, targets, folder, Today(targets), suggest),
                ImportKind.CalibrationChecks => CheckReader.Read(new(file, mapping, targets, suggest)),
                _ => EventReader.Read(new(file, mapping, targets, suggest), actor.Name),
            }
        );
    }

    private DateOnly Today(ImportTargets targets) => targets.Facility.DayAt(clock.GetUtcNow());
}
