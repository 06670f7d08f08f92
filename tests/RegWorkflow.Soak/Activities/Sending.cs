using System.Security.Cryptography;
using MimeKit;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Soak.Activities;

/// <summary>E-mails a certified report.</summary>
internal sealed class Sending : Activity
{
    public override async Task<Func<Task<Guid>>> PrepareAsync(Site site)
    {
        var report = await Certifying.CertifyAsync(site, (await site.OpenCaseAsync()).Id);
        var draft = new MailDraft
        {
            FacilityId = site.FacilityId,
            CaseId = report.CaseId,
            SubmissionId = report.Id,
            To = "agency@example.com",
            Subject = "Example report",
        };
        return async () => (await site.Get<LetterSending>().SendAsync(site.Manager, draft)).SubmissionId!.Value;
    }

    // After the sweep, a report has arrived exactly if it is on record as sent, in the log, and its deadline met.
    public override async Task CheckAsync(Site site, Ledger ledger)
    {
        var submissions = await site.AllAsync<Submission>();
        var letters = (await site.AllAsync<Letter>()).ToLookup(letter => letter.SubmissionId, letter => letter.Status);
        var met = (await site.AllAsync<Obligation>())
            .Where(o => o.Status == ObligationStatus.Met)
            .Select(o => o.SubmissionId)
            .ToHashSet();
        var arrived = ledger
            .Smtp.Received.Where(mail => mail.Attachments.Any())
            .ToLookup(HashOfAttachment, mail => mail.MessageId);
        ledger.RequireKept(this, submissions.Where(s => s.Status == SubmissionStatus.Sent).Select(s => s.Id));
        foreach (var submission in submissions)
        {
            var isSent = submission.Status == SubmissionStatus.Sent;
            ledger.Require(
                met.Contains(submission.Id) == isSent
                    && letters[submission.Id].SequenceEqual(isSent ? [LetterStatus.Filed] : [])
                    && arrived[submission.File.Hash]
                        .Distinct()
                        .SequenceEqual(isSent ? [submission.Delivery!.Reference] : []),
                $"The mail server, the log and the case disagree on whether {submission.File.Name} was sent."
            );
        }
    }

    private static string HashOfAttachment(MimeMessage mail)
    {
        using var content = ((MimePart)mail.Attachments.Single()).Content!.Open();
        return Convert.ToHexStringLower(SHA256.HashData(content));
    }
}
