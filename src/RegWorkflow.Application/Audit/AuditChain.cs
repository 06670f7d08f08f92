using System.Security.Cryptography;
using System.Text;
using RegWorkflow.Application.Data;
using static System.FormattableString;

namespace RegWorkflow.Application.Audit;

internal static class AuditChain
{
    public static async Task AppendAsync(RegWorkflowDb db, IEnumerable<AuditEntry> entries)
    {
        var end = await db.Set<Installation>().SingleAsync();
        foreach (var entry in entries)
        {
            entry.Sequence = ++end.AuditSequence;
            entry.Hash = end.AuditHash = HashOf(entry, end.AuditHash);
            db.Add(entry);
        }

        await db.SaveChangesAsync();
    }

    /// <summary>Names each entry that was altered, removed or added since it was written.</summary>
    public static async IAsyncEnumerable<string> FindBreaksAsync(RegWorkflowDb db, Installation end)
    {
        var (sequence, hash) = (0L, "");
        await foreach (var entry in db.Set<AuditEntry>().OrderBy(e => e.Sequence).AsAsyncEnumerable())
        {
            if (entry.Sequence > sequence + 1)
            {
                yield return Missing(sequence + 1, entry.Sequence - 1);
            }
            else if (entry.Hash != HashOf(entry, hash))
            {
                yield return Invariant(
                    $"Audit entry {entry.Sequence} was altered. It now reads: {entry.At:u}, {entry.ActorName}: {entry.Summary}"
                );
            }

            (sequence, hash) = (entry.Sequence, entry.Hash);
        }

        if (sequence < end.AuditSequence)
        {
            yield return Missing(sequence + 1, end.AuditSequence);
        }
        else if (hash != end.AuditHash)
        {
            yield return Invariant(
                $"The audit history ends with an entry {sequence} that is not the last one written, {end.AuditSequence}."
            );
        }

        static string Missing(long first, long last) =>
            first == last
                ? Invariant($"Audit entry {first} is missing.")
                : Invariant($"Audit entries {first} to {last} are missing.");
    }

    /// <summary>Part of the stored format: changing what goes in breaks every existing chain.</summary>
    public static string HashOf(AuditEntry entry, string previousHash)
    {
        string[] parts =
        [
            previousHash,
            Invariant($"{entry.Sequence}"),
            Invariant($"{entry.At.ToUnixTimeMilliseconds()}"),
            $"{entry.ActorId}",
            entry.ActorName,
            $"{entry.FacilityId}",
            $"{entry.CaseId}",
            entry.Summary,
            entry.Details,
        ];

        // Each part is preceded by its length, so that text cannot move from one to the next unnoticed.
        var text = string.Concat(parts.Select(part => Invariant($"{part.Length}:{part}")));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
    }
}
