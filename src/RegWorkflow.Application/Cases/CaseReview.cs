using RegWorkflow.Application.Data;
using RegWorkflow.Application.Duties;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Says what is wrong with a case, and what each of its documents still lacks.</summary>
public sealed class CaseReview(CaseExtensions extensions)
{
    /// <summary>The <see cref="Finding.Tab"/> of a finding about a fact.</summary>
    public const string FactsTab = "facts";

    internal async Task<IReadOnlyList<Finding>> OfAsync(RegWorkflowDb db, CaseRecord record)
    {
        if (record.Cancellation is not null)
        {
            return [.. record.Documents.Select(document => new Finding("The case is cancelled.", document.Id))];
        }

        List<Finding> findings =
        [
            .. record.Documents.SelectMany(document => Gaps(record, document)),
            .. record.Offers.Where(offer => offer.Step.Sends is null).SelectMany(offer => Gaps(record, offer.Step)),
        ];
        List<string> settled =
        [
            .. record.Deadlines.Where(d => (d.MetBy ?? d.Override) is not null).Select(d => d.Deadline.Id),
        ];
        if (
            record.Status == CaseStatus.Open
            && Schedule.FindTooClose(record.Facts, record.Setting.WorkingDays, record.Today, settled) is { } tooClose
        )
        {
            findings.Add(new(tooClose.ToString()));
        }

        var cautions = record.Process.Cautions.Where(caution =>
            record.Status == CaseStatus.Open && caution.When.Holds(record.Facts)
        );
        findings.AddRange(cautions.Select(caution => new Finding(caution.Text)));
        foreach (var module in extensions.ModulesOf(record.Process))
        {
            findings.AddRange(await module.ReviewAsync(db, record));
        }

        return findings;
    }

    /// <summary>The planned dates that miss a deadline. The duty module finds them in a case that is merely replayed.</summary>
    internal async Task<IEnumerable<Finding>> LatenessAsync(RegWorkflowDb db, CaseRecord replayed) =>
        extensions.ModulesOf(replayed.Process).OfType<DutyModule>().FirstOrDefault() is { } duties
            ? (await duties.ReviewAsync(db, replayed)).Where(finding => finding.IsLateness)
            : [];

    /// <param name="id">Of a document or a step.</param>
    internal async Task RequireNothingHoldsBackAsync(RegWorkflowDb db, CaseRecord record, string id, string title)
    {
        if (
            (await OfAsync(db, record)).Where(finding => finding.HoldsBack == id).ToList() is [var first, .. var others]
        )
        {
            throw new RefusedException(
                $"“{title}” is not ready. {first.Text}{(others.Count > 0 ? $" And {others.Count} more." : "")}",
                first.FieldId
            );
        }
    }

    /// <summary>What must happen in the case before the document's turn comes. Once sent, it can be corrected at any time.</summary>
    internal static IReadOnlyList<string> Waits(CaseRecord record, DocumentDefinition document)
    {
        var sending = record.Process.Steps.Where(step => step.Sends == document.Id).ToList();
        var offers = record.Offers.Where(offer => sending.Contains(offer.Step)).ToList();
        return record.Cancellation is not null ? ["The case is cancelled."]
            : sending.Count == 0
            || offers.Exists(offer => offer.IsOpen)
            || sending.Exists(step => record.State.HasHappened(step.Id))
                ? []
            : offers.Count > 0 ? [.. offers[0].Blockers.Select(blocker => $"{blocker}.")]
            : ["The case has not reached this document yet."];
    }

    private static IEnumerable<Finding> Gaps(CaseRecord record, StepDefinition step) =>
        step.Needs.Select(record.Form).OfType<FilledForm>().SelectMany(form => form.Findings(step.Id));

    private static IEnumerable<Finding> Gaps(CaseRecord record, DocumentDefinition document)
    {
        var facts = record.Facts.Missing.Select(fact => new Finding(
            $"{fact.Label}: It is empty.",
            document.Id,
            FactsTab,
            fact.Id
        ));
        var steps = record.Process.Steps.Where(step => step.Sends == document.Id).ToList();
        var forms = document.Needs.Union(steps.SelectMany(step => step.Needs)).Select(record.Form).OfType<FilledForm>();
        return Waits(record, document)
            .Select(wait => new Finding(wait, document.Id))
            .Concat(facts)
            .Concat(forms.SelectMany(form => form.Findings(document.Id)));
    }
}
