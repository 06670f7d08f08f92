using System.Globalization;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>What Env-A 803.06 asks of a tune-up's measurements. A departure is flagged and printed, never refused.</summary>
internal sealed class TuneUpModule : CaseModule
{
    /// <summary>Env-A 803.06(d)(2).</summary>
    private const int CalibrationMonths = 12;

    public override string Name => "tune-up";

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        var (monitor, readings) = (record.Form("monitor")!, record.Form("readings")!);
        var used = record.Facts.Date("tuned") ?? record.Today;
        var months = Math.Min(
            CalibrationMonths,
            int.TryParse(monitor["calibrationMonths"], CultureInfo.InvariantCulture, out var advised)
                ? advised
                : int.MaxValue
        );
        List<Finding> findings = [];
        if (
            DayText.TryParse(monitor["calibrated"], out var calibrated)
            && (calibrated < used.AddMonths(-months) || calibrated > used)
        )
        {
            var text =
                $"The monitor was calibrated on {calibrated.InWords()}, which is not within the {months} months before its use on {used.InWords()} (Env-A 803.06(d)).";
            findings.Add(new(text, null, "monitor", "calibrated"));
        }

        if (
            Guid.TryParse(monitor["approval"], out var id)
            && await db.FindAsync<Case>(id) is { } approval
            && !AlternatesModule.IsApproved(approval)
        )
        {
            findings.Add(
                new("The alternative monitor has not been approved (Env-A 803.06(b)(3)).", null, "monitor", "approval")
            );
        }

        if (readings["stable"] == "false")
        {
            findings.Add(
                new("Measurements count only once operation is stable (Env-A 803.06(f)).", null, "readings", "stable")
            );
        }

        if (readings["asInstructed"] == "false")
        {
            findings.Add(
                new(
                    "The monitor must be operated as its manufacturer specifies (Env-A 803.06(c)).",
                    null,
                    "readings",
                    "asInstructed"
                )
            );
        }

        return findings;
    }

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name) =>
        name == "tune-up-departures"
            ?
            [
                .. (await ReviewAsync(draft.Db, draft.Record)).Select(finding => new CallOut(
                    "Departure from the rule",
                    finding.Text,
                    Tone.Bad
                )),
            ]
            : null;
}
