using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Obligations;

internal static class ObligationWriter
{
    /// <summary>
    /// Makes a source's stored obligations equal to those that now follow from it. One that was there keeps its
    /// identity and its assignee; one that no longer follows is cancelled. Send-by dates are worked out here.
    /// </summary>
    public static async Task WriteAsync(Work work, Guid sourceId, IEnumerable<Obligation> derived)
    {
        var workingDays = await HolidayList.WorkingDaysAsync(work.Db);
        var stored = await work.Db.Set<Obligation>().Where(o => o.SourceId == sourceId).ToDictionaryAsync(o => o.Key);
        foreach (var obligation in derived)
        {
            obligation.SendBy = workingDays.SendBy(obligation.Due);
            if (stored.Remove(obligation.Key, out var same))
            {
                Update(work, same, obligation);
            }
            else
            {
                obligation.ChangedAt = work.Now;
                work.Db.Add(obligation);
            }
        }

        foreach (var gone in stored.Values.Where(obligation => obligation.Status != ObligationStatus.Cancelled))
        {
            gone.Status = ObligationStatus.Cancelled;
            Revise(work, gone);
        }

        await work.Db.SaveChangesAsync();
    }

    private static void Update(Work work, Obligation stored, Obligation derived)
    {
        if ((stored.Due, stored.SendBy, stored.Status) != (derived.Due, derived.SendBy, derived.Status))
        {
            Revise(work, stored);
        }

        (stored.Due, stored.SendBy, stored.Status) = (derived.Due, derived.SendBy, derived.Status);
        (stored.Title, stored.Subject, stored.Link) = (derived.Title, derived.Subject, derived.Link);
        (stored.Because, stored.Citation, stored.IsAgencys) = (derived.Because, derived.Citation, derived.IsAgencys);
        (stored.MetOn, stored.SubmissionId) = (derived.MetOn, derived.SubmissionId);
        (stored.CaseId, stored.DeviceId) = (derived.CaseId, derived.DeviceId);
        stored.AssigneeId ??= derived.AssigneeId;
    }

    public static void Revise(Work work, Obligation obligation)
    {
        obligation.Revision++;
        obligation.ChangedAt = work.Now;
    }
}
