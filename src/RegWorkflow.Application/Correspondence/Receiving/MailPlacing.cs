using System.Text.RegularExpressions;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Finds the thread and the case of a message.</summary>
internal static partial class MailPlacing
{
    /// <summary>Files it by the messages that it refers to, else by the one case number in its subject, else not at all.</summary>
    /// <param name="facilities">Where it may be filed.</param>
    public static async Task PlaceAsync(RegWorkflowDb db, Letter letter, IQueryable<Guid> facilities)
    {
        var references = letter.Envelope?.References.ToList() ?? [];
        var known = await db.Set<Letter>()
            .Where(l => l.Status == LetterStatus.Filed || l.Status == LetterStatus.Sending)
            .Where(l =>
                l.MessageId != null && references.Contains(l.MessageId) && facilities.Contains(l.FacilityId!.Value)
            )
            .ToListAsync();
        var parent = known.MaxBy(l => (references.LastIndexOf(l.MessageId!), l.FacilityId == letter.FacilityId));
        var numbers = CaseNumber()
            .Matches(letter.Subject)
            .Select(match => $"RW-{match.Groups[1]}-{match.Groups[2]}")
            .ToList();
        var named = await db.Set<Case>()
            .Where(c => numbers.Contains(c.Number) && facilities.Contains(c.FacilityId))
            .ToListAsync();

        // People start a new matter by answering an old message. Where thread and subject disagree, a person decides.
        if (parent is not null && (named.Count == 0 || named.Exists(c => c.Id == parent.CaseId)))
        {
            (letter.FacilityId, letter.CaseId, letter.ParentId, letter.Status) = (
                parent.FacilityId,
                parent.CaseId,
                parent.Id,
                LetterStatus.Filed
            );
        }
        else if (parent?.CaseId is null && named is [var only])
        {
            (letter.FacilityId, letter.CaseId, letter.Status) = (only.FacilityId, only.Id, LetterStatus.Filed);
            letter.ParentId = parent?.FacilityId == only.FacilityId ? parent.Id : null;
        }
        else
        {
            letter.Status = LetterStatus.Inbox;
            letter.FacilityId ??= named
                .Select(c => (Guid?)c.FacilityId)
                .Append(parent?.FacilityId)
                .OfType<Guid>()
                .Distinct()
                .ToList()
                is [var one]
                ? one
                : null;
        }
    }

    /// <summary>Joins to a message the replies that were imported before it.</summary>
    public static async Task AdoptRepliesAsync(Work work, Letter letter)
    {
        var orphans = work
            .Db.Set<Letter>()
            .Where(l =>
                l.InReplyTo != null
                && l.InReplyTo == letter.MessageId
                && l.ParentId == null
                && l.FacilityId == letter.FacilityId
                && l.Id != letter.ThreadId
            );
        foreach (var reply in await orphans.ToListAsync())
        {
            reply.ParentId = letter.Id;
            if (
                reply.Status == LetterStatus.Inbox
                && letter.Status == LetterStatus.Filed
                && !CaseNumber().IsMatch(reply.Subject)
            )
            {
                (reply.Status, reply.CaseId, reply.IsNew) = (
                    LetterStatus.Filed,
                    letter.CaseId,
                    reply.Direction == LetterDirection.Incoming
                );
            }

            await LetterRecords.WriteAsync(work, reply);
        }
    }

    // Outlook turns a typed hyphen into a dash.
    [GeneratedRegex(@"\bRW\p{Pd}([0-9]{4})\p{Pd}([0-9]{4,})\b", RegexOptions.IgnoreCase)]
    private static partial Regex CaseNumber();
}
