using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Checks a draft and works out the message exactly as it would go.</summary>
internal static class MailPreviews
{
    private const int Megabyte = 1024 * 1024;

    // Encoding adds a third, and the message as sent must still fit into the file store.
    private const int MostMegabytes = 150;
    private const int UsualMegabytes = 20;
    private const int LongestText = 100_000;

    public static async Task<MailPreview> PrepareAsync(
        RegWorkflowDb db,
        MailSettings settings,
        Actor actor,
        MailDraft draft
    )
    {
        await db.RequireAsync(actor, draft.FacilityId, Permission.Send);
        var writer = await db.Users.SingleOrDefaultAsync(user => user.Id == actor.UserId)
            ?? throw new NotAllowedException("Only a person can write to the agency.");
        var about = draft.CaseId is null
            ? null
            : await db.Set<Case>().SingleOrDefaultAsync(c => c.Id == draft.CaseId && c.FacilityId == draft.FacilityId)
                ?? throw new NotAllowedException();
        var parent = draft.ParentId is null
            ? null
            : await db.Set<Letter>()
                .SingleOrDefaultAsync(l => l.Id == draft.ParentId && l.FacilityId == draft.FacilityId)
                ?? throw new NotAllowedException();
        var submission = await SubmissionOfAsync(db, actor, draft);
        var server = await settings.ServerAsync(db, MailProtocol.Smtp);

        var to = MailText.Addresses(draft.To, "To") is { Count: > 0 } given
            ? given
            : throw new RefusedException("Give at least one address under To.", "To");
        var envelope = new Envelope(
            server?.Address ?? "",
            (await settings.ServerAsync(db, MailProtocol.Imap))?.Address ?? writer.Email ?? "",
            to,
            [.. MailText.Addresses(draft.Cc, "Cc").Except(to, StringComparer.OrdinalIgnoreCase)],
            parent?.MessageId is { } answered ? [.. parent.Envelope!.References, answered] : []
        );
        var files = await FilesOfAsync(db, draft, submission);
        return new(
            envelope,
            SubjectOf(draft, about),
            draft.Text.Length <= LongestText
                ? draft.Text.ReplaceLineEndings("\n").Trim()
                : throw new RefusedException(
                    $"The message is longer than {LongestText:N0} characters. Attach it as a file.",
                    "Message"
                ),
            files,
            submission is null
                ? null
                : $"{submission}, {(submission.IsCertification ? "certified" : "signed")} by {submission.SignerName}",
            await WarningsAsync(db, draft, to, files),
            server is null
                ? "No mail server is set, so nothing can be sent from here. Send it from your own mail program and record that, or have an administrator set a server."
                : null
        );
    }

    // The number is what brings a reply back to its case when the reply names no Message-ID.
    private static string SubjectOf(MailDraft draft, Case? about)
    {
        var subject = MailText.OneLine(draft.Subject);
        return subject.Length == 0 ? throw new RefusedException("Give a subject.", "Subject")
            : about is null || subject.Contains(about.Number, StringComparison.OrdinalIgnoreCase) ? subject
            : MailText.OneLine($"[{about.Number}] {subject}");
    }

    private static async Task<Submission?> SubmissionOfAsync(RegWorkflowDb db, Actor actor, MailDraft draft)
    {
        if (draft.SubmissionId is not { } id)
        {
            return null;
        }

        var submission = await SubmissionDeliveries.RequireSendableAsync(db, actor, id);
        return submission.CaseId != draft.CaseId ? throw new RefusedException("A submission is sent from its own case.")
            : await db.Set<Letter>().AnyAsync(l => l.SubmissionId == id && l.Status == LetterStatus.Sending)
                ? throw new RefusedException($"“{submission}” is in the outbox already. See the case's correspondence.")
            : submission;
    }

    private static async Task<List<StoredFile>> FilesOfAsync(RegWorkflowDb db, MailDraft draft, Submission? submission)
    {
        List<StoredFile> files = submission is null ? [] : [submission.File, .. submission.Enclosures];
        foreach (var file in draft.Attachments.Except(files).Take(LetterFiling.MostAttachments + 1).ToList())
        {
            files.Add(await CaseFiles.RequireStoredAsync(db, file));
        }

        return files.Count <= LetterFiling.MostAttachments && files.Sum(file => file.Length) <= MostMegabytes * Megabyte
            ? files
            : throw new RefusedException(
                $"A message can carry {LetterFiling.MostAttachments} attachments and {MostMegabytes} MB at most."
            );
    }

    private static async Task<List<string>> WarningsAsync(
        RegWorkflowDb db,
        MailDraft draft,
        List<string> to,
        List<StoredFile> files
    )
    {
        var known = await db.Set<Contact>()
            .Where(c => c.FacilityId == draft.FacilityId)
            .Select(c => c.Email)
            .ToListAsync();
        List<string> warnings =
        [
            .. to.Except(known, StringComparer.OrdinalIgnoreCase)
                .Select(address => $"{address} is not one of the facility's contacts. Check its spelling."),
        ];
        if (files.Sum(file => file.Length) > UsualMegabytes * Megabyte)
        {
            warnings.Add($"The attachments are over {UsualMegabytes} MB, which many mail servers turn away.");
        }

        return warnings;
    }
}
