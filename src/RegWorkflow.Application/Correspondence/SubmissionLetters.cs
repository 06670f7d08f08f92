using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Puts every submission into the log as it is delivered.</summary>
internal sealed class SubmissionLetters : ICaseObserver
{
    public async Task SentAsync(Work work, Case changed, Submission submission)
    {
        // One that was e-mailed from here is there already.
        if (await work.Db.FiledLetters().AnyAsync(letter => letter.SubmissionId == submission.Id))
        {
            return;
        }

        var delivery = submission.Delivery!;
        var letter = new Letter
        {
            FacilityId = changed.FacilityId,
            CaseId = changed.Id,
            SubmissionId = submission.Id,
            ParentId = (await AnsweredByAsync(work.Db, submission))?.Id,
            Direction = LetterDirection.Outgoing,
            Channel = delivery.Method switch
            {
                DeliveryMethod.Email => LetterChannel.Email,
                DeliveryMethod.Fax => LetterChannel.Fax,
                DeliveryMethod.Online => LetterChannel.Online,
                _ => LetterChannel.Letter,
            },
            SentOn = delivery.On,
            Party = delivery.To,
            Subject = submission.ToString(),
            Text = $"Sent by {Delivery.Name(delivery.Method)}.",
            Receipt = delivery.Reference,
            Attachments = [submission.File, .. submission.Enclosures],
            Proof = delivery.Proof,
        };
        await LetterRecords.WriteAsync(work, letter);
    }

    public async Task ProofAddedAsync(Work work, Submission submission)
    {
        var letter = await work.Db.FiledLetters().SingleOrDefaultAsync(letter => letter.SubmissionId == submission.Id);
        letter?.Proof = submission.Delivery!.Proof;
    }

    public async Task DeliveryVoidedAsync(Work work, Case changed, Submission submission)
    {
        foreach (
            var letter in await work
                .Db.FiledLetters()
                .Where(letter => letter.SubmissionId == submission.Id)
                .ToListAsync()
        )
        {
            if (letter.MailId is null)
            {
                (letter.Status, letter.Remark) = (LetterStatus.Void, "The delivery was voided in its case.");
                await LetterRecords.WriteAsync(work, letter);
                continue;
            }

            // The message did go, so it stays in the log; but it delivers and answers nothing any more.
            var parent = letter.ParentId;
            (letter.SubmissionId, letter.ParentId) = (null, null);
            letter.Remark = $"It no longer counts as the delivery of “{submission}”: that was voided in its case.";
            await LetterRecords.WriteAsync(work, letter, parent);
        }
    }

    /// <summary>What a revision follows on: the agency's objection to the one before, or else that one itself.</summary>
    internal static async Task<Letter?> AnsweredByAsync(RegWorkflowDb db, Submission submission)
    {
        var earlier = await (
            from letter in db.FiledLetters()
            join sent in db.Set<Submission>() on letter.SubmissionId equals sent.Id
            where
                sent.CaseId == submission.CaseId
                && sent.DocumentId == submission.DocumentId
                && sent.Revision < submission.Revision
            orderby sent.Revision descending
            select letter
        ).FirstOrDefaultAsync();
        return earlier is null
            ? null
            : await db.AnswersTo(earlier.SubmissionId!.Value)
                .LastOrDefaultAsync(answer =>
                    answer.Outcome == AgencyOutcome.RevisionRequested
                    || answer.Outcome == AgencyOutcome.Incomplete
                    || answer.Outcome == AgencyOutcome.Denied
                )
                ?? earlier;
    }
}
