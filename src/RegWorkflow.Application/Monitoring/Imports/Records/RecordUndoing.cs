using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring.Imports.Records;

internal static class RecordUndoing
{
    /// <summary>Stored as the reason for voiding, and recognized again by its wording.</summary>
    public const string Replaced = "Replaced by a later import.";

    /// <summary>Removes the import's records. Where one had replaced another, the latest of those counts again.</summary>
    public static async Task RemoveAsync<T>(Work work, Import import, IRecordKind<T> kind)
        where T : FacilityPart
    {
        var (changed, deviceId) = (new ChangedDays(), import.Mapping.Records.DeviceId!.Value);
        foreach (
            var accounts in (await kind.LoadAsync(work.Db, import.FacilityId, new(import.Start, import.End))).GroupBy(
                kind.KeyOf
            )
        )
        {
            foreach (var record in accounts.Where(record => kind.ImportOf(record) == import.Id))
            {
                work.Db.Remove(record);
                changed.Add(deviceId, kind.PeriodOf(record));
                if (
                    kind.VoidOf(record) != Replaced
                    && accounts.Where(other => kind.VoidOf(other) == Replaced).MaxBy(other => other.Id) is { } earlier
                )
                {
                    kind.SetVoid(earlier, null);
                    changed.Add(deviceId, kind.PeriodOf(earlier));
                }
            }
        }

        await changed.RecordAsync(work);
    }
}
