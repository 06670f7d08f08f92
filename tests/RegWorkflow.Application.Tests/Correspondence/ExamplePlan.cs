using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Tests.Correspondence;

/// <summary>A small process in which the agency has 30 days to answer a plan.</summary>
internal static class ExamplePlan
{
    private const string Workflow = """
        id: example-plan
        version: 1
        title: Example plan
        citation: Permit condition 9
        summary: Send a plan for approval.
        group: Other
        facts:
          sent: { label: Day it was sent, type: date, later: true, phrase: the plan was sent }
        deadlines:
          decision: { title: Decision on the plan, party: agency, citation: Permit condition 9(b), due: { days: 30, after: sent }, metBy: [approve, object], reopenedBy: send }
        tracks:
          plan:
            title: Plan
            start: Being written
            done: Approved
            steps:
              send: { title: Send the plan, recorded: Plan sent, from: Being written, to: Sent, sends: plan, sets: { sent: $date } }
              approve: { title: Record the approval, recorded: Plan approved, by: agency, outcome: approved, from: Sent, to: Approved }
              object: { title: Record a request to revise, recorded: Revision requested, by: agency, outcome: revision-requested, from: Sent, to: Being written }
              note: { title: Record a note, recorded: Noted, optional: true }
        documents:
          plan: { title: Example plan, citation: Permit condition 9(a), template: example-plan, signer: official }
        """;

    public static async Task DefineAsync(DataFolder folder)
    {
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(folder.Workflows).FullName, "example-plan.yaml"),
            Workflow
        );
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(folder.Templates).FullName, "example-plan.liquid"),
            "<p>The plan.</p>"
        );
    }

    /// <summary>A message from the agency, as a mail program saves it.</summary>
    public static string Eml(
        string subject,
        string id = "1@agency.example.com",
        string headers = "",
        string body = "Thank you."
    ) =>
        $"From: Example Reviewer <agency@example.com>\nTo: air@example.com\nDate: Mon, 4 Jan 2027 09:00:00 -0500\nSubject: {subject}\nMessage-ID: <{id}>\n{headers}\n{body}\n".ReplaceLineEndings(
            "\r\n"
        );
}
