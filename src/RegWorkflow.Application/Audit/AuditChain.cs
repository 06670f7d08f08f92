using System.Security.Cryptography;
using System.Text;
using RegWorkflow.Application.Data;
using static System.FormattableString;

namespace RegWorkflow.Application.Audit;

internal static class AuditChain
{
    public static async Task AppendAsync(RegWorkflowDb db, IEnumerable<AuditEntry> entries)
    {
        var last = await db.Set<AuditEntry>().AsNoTracking().OrderByDescending(e => e.Sequence).FirstOrDefaultAsync();
        foreach (var entry in entries)
        {
            entry.Sequence = (last?.Sequence ?? 0) + 1;
            entry.Hash = HashOf(entry, last?.Hash ?? "");
            db.Add(entry);
            last = entry;
        }

        await db.SaveChangesAsync();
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
