using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Testing.Planning;

/// <summary>What Env-A 802 asks of a test's plan beyond its dates.</summary>
internal sealed class PreTestModule(CaseLoader loader) : CaseModule
{
    public override string Name => "pre-test";

    public override async Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values)
    {
        if (await EarlierTest.OfAsync(db, record) is { } earlier)
        {
            values["earlier"] = new JsonObject
            {
                ["protocolSent"] = earlier.ProtocolSent?.InWords(),
                ["meetingHeld"] = earlier.MeetingHeld?.InWords(),
                ["reportApproved"] = earlier.ReportApproved?.InWords(),
            };
        }
    }

    /// <summary>The date that the department approves is mostly the one proposed, for a test of the same length.</summary>
    public override IEnumerable<KeyValuePair<string, string>> SuggestForStep(CaseRecord record, StepDefinition step)
    {
        var proposal = record.Events.LastOrDefault(e =>
            e.Voided is null && (e.Key == step.Id || e.Details.ContainsKey("proposedStart"))
        );
        if (
            step.Id != "new-date-approved"
            || !DayText.TryParse(proposal?.Details.GetValueOrDefault("proposedStart") ?? "", out var start)
        )
        {
            return [];
        }

        var length = record.Facts.Date("testEnd")?.DayNumber - record.Facts.Date("testStart")?.DayNumber;
        return [new("testStart", start.Iso()), new("testEnd", length is { } days ? start.AddDays(days).Iso() : "")];
    }

    public override void CheckFacts(Facts facts)
    {
        var pollutants = facts.List(TestFacts.Pollutants);
        if (pollutants.Contains(Pollutants.NOx) != pollutants.Contains(Pollutants.CO))
        {
            var other = pollutants.Contains(Pollutants.NOx) ? Pollutants.CO : Pollutants.NOx;
            throw new RefusedException(
                $"Pollutants: NOx and CO are tested at the same time (Env-A 802.13). Choose {other} as well.",
                TestFacts.Pollutants
            );
        }
    }

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        List<Finding> findings = [.. LateMeeting(record), .. UnapprovedDate(record)];
        var unmet = (await EarlierTest.OfAsync(db, record))?.Unmet(record).ToList() ?? [];
        findings.AddRange(unmet.Select(text => new Finding(text, null, CaseReview.FactsTab, TestFacts.EarlierTest)));
        if (unmet.Count > 0)
        {
            const string Text =
                "The conditions of Env-A 802.06 are not met. Mend that, or plan a test with its own protocol and meeting.";
            findings.Add(new(Text, TestFacts.RepeatLetter, CaseReview.FactsTab, TestFacts.Repeat));
        }

        return findings;
    }

    /// <summary>Env-A 802.06(d) wants every deviation from the accepted protocol, so those typed into it are listed unasked.</summary>
    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name)
    {
        if (name != "protocol-changes")
        {
            return null;
        }

        var record = draft.Record;
        var earlier = (await EarlierTest.OfAsync(draft.Db, record))?.Accepted;
        var accepted = earlier is null ? null : (await loader.LoadAsync(draft.Db, earlier)).Form(TestFacts.Protocol);
        List<TableRow> rows =
        [
            .. from now in record.Form(TestFacts.Protocol)?.Fields ?? []
            join then in accepted?.Fields ?? [] on now.Definition.Id equals then.Definition.Id
            where now.Applies && now.Definition.Type != FilesField.Type && now.Value.Trim() != then.Value.Trim()
            select new TableRow([
                now.Definition.Label,
                record.Show(now.Definition, then.Value),
                record.Show(now.Definition, now.Value),
            ]),
        ];
        return rows.Count > 0 ? [new Table(["Part of the protocol", "As accepted", "For this test"], rows)]
            : record.Form(TestFacts.RepeatLetter)?["deviations"] is { Length: > 0 } ? []
            :
            [
                new Paragraph(
                    "There are none. All testing and operating conditions of the accepted protocol will be followed."
                ),
            ];
    }

    private static IEnumerable<Finding> UnapprovedDate(CaseRecord record) =>
        record.Events.LastOrDefault(step =>
            step is { Voided: null, Key: TestFacts.ProposeDate or TestFacts.DateApproved or TestFacts.Conduct }
        )
            is { Key: TestFacts.ProposeDate } proposal
        && DayText.TryParse(proposal.Details.GetValueOrDefault("proposedStart", ""), out var day)
            ?
            [
                new(
                    $"Testing on {day.InWords()} needs the department's approval first (Env-A 802.07(b)). Until that is recorded, the deadlines follow the old date."
                ),
            ]
            : [];

    private static IEnumerable<Finding> LateMeeting(CaseRecord record) =>
        record
            .Deadlines.Where(due =>
                due.MetBy is { Key: TestFacts.HoldMeeting } held
                && due.DaysLate(record.Today) > 0
                && held.Details.GetValueOrDefault("shortNotice", "").Length == 0
            )
            .Where(_ => !record.State.HasHappened(TestFacts.LateMeetingExplained))
            .Select(_ => new Finding(
                "The pre-test meeting was held less than 15 days before the test. Env-A 802.05(c) allows that if any changes can be made in time and the test's integrity is kept. Record why that is so."
            ));
}
