using RegWorkflow.Application.Data;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Stores a change to a case together with all that follows from it. It checks no permission.</summary>
public sealed class CaseWriter(CaseLoader loader, CaseExtensions extensions)
{
    internal async Task<CaseRecord> AppendAsync(Work work, Case changed, CaseEvent added)
    {
        var last = await work.Db.Set<CaseEvent>().Where(e => e.CaseId == changed.Id).MaxAsync(e => (int?)e.Sequence);
        (added.CaseId, added.Sequence) = (changed.Id, (last ?? 0) + 1);
        (added.RecordedAt, added.RecordedBy) = (work.Now, work.Actor.Name);
        work.Db.Add(added);
        var record = await RefreshAsync(work, changed.Id, added);
        work.Audit(
            changed.FacilityId,
            $"{changed.Number}: {added.Title}",
            changed.Id,
            string.Join('\n', EventLines.Of(record, added).Prepend($"Day: {added.On.InWords()}"))
        );
        return record;
    }

    /// <summary>
    /// Derives the case's status and obligations again and tells modules and observers. Call it after any change
    /// to something that the case shows or prints.
    /// </summary>
    internal async Task<CaseRecord> RefreshAsync(Work work, Guid caseId, CaseEvent? cause = null)
    {
        await work.Db.SaveChangesAsync();
        var record = await loader.LoadAsync(work.Db, caseId);
        var changed = record.Case;
        changed.Changes++;
        changed.Facts = record.Facts.ToDictionary();
        changed.Status = record.Status;
        changed.Stage = StageOf(record);
        changed.Title = await TitleOfAsync(record);
        await ObligationWriter.WriteAsync(work, caseId, record.Deadlines.Select(d => ToObligation(changed, d)));
        foreach (var module in extensions.ModulesOf(record.Process).OrderBy(module => module.ReactsLast))
        {
            await module.ChangedAsync(work, record, cause);
        }

        foreach (var observer in extensions.Observers)
        {
            await observer.ChangedAsync(work, changed);
        }

        return record;
    }

    internal async Task<string> TitleOfAsync(CaseRecord record) =>
        record.Process.CaseTitle is { } liquid
        && (await extensions.Templates.RenderInlineAsync(liquid, record.Values)).Trim(' ', ',', ':')
            is { Length: > 0 } title
            ? title.ReplaceLineEndings(" ")
        : record.Device is { } device ? $"{record.Process.Title}, {device.Name}"
        : record.Process.Title;

    private static string StageOf(CaseRecord record) =>
        record switch
        {
            { Status: CaseStatus.Cancelled } => "Cancelled",
            { Status: CaseStatus.Complete, LastStep.Outcome: AgencyOutcome.Denied } => Case.Denied,
            { Status: CaseStatus.Complete } => record.State.Ending?.Recorded ?? "Complete",
            { NextStep.By: Party.Agency } => Case.WaitingOnAgency,
            _ => record.NextStep?.Title ?? "Open",
        };

    private static Obligation ToObligation(Case source, CaseDeadline tracked) =>
        new()
        {
            FacilityId = source.FacilityId,
            SourceId = source.Id,
            Key = tracked.Deadline.Id,
            CaseId = source.Id,
            DeviceId = source.DeviceId,
            Title = tracked.Deadline.Definition.Title,
            Subject = source.Title,
            Link = source.Link,
            IsAgencys = tracked.Deadline.Definition.Party == Party.Agency,
            Due = tracked.Deadline.Due,
            Because = tracked.Deadline.Because,
            Citation = tracked.Deadline.Citation,
            Status = tracked.MetBy is null ? ObligationStatus.Open : ObligationStatus.Met,
            MetOn = tracked.MetBy?.On,
            SubmissionId = tracked.MetBy?.SubmissionId,
            AssigneeId = source.AssigneeId,
        };
}
