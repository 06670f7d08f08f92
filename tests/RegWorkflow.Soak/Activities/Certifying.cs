using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Soak.Activities;

/// <summary>Sets a report as a PDF and certifies it.</summary>
internal sealed class Certifying : Activity
{
    public static async Task<Submission> CertifyAsync(Site site, Guid caseId)
    {
        var signing = site.Get<SubmissionSigning>();
        var reviewed = await signing.ReviewAsync(site.Official, caseId, "report");
        return await signing.SignAsync(site.Official, reviewed.Id, Site.Password);
    }

    public override async Task<Func<Task<Guid>>> PrepareAsync(Site site)
    {
        var opened = await site.OpenCaseAsync();
        return async () => (await CertifyAsync(site, opened.Id)).Id;
    }

    public override async Task CheckAsync(Site site, Ledger ledger)
    {
        var certified = (await site.AllAsync<Submission>()).FindAll(submission =>
            submission.Status != SubmissionStatus.InReview
        );
        var history = await site.HistoryAsync("Certified");
        ledger.RequireKept(this, certified.Select(submission => submission.Id));
        ledger.Require(
            history.Count == certified.Count
                && certified.All(s =>
                    s.FrozenAt is not null
                    && history.Any(entry => entry.Details.Contains(s.File.Hash, StringComparison.Ordinal))
                ),
            "The history and the certified reports disagree."
        );
    }
}
