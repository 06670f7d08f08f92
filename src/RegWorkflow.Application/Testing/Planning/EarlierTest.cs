using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Testing.Planning;

/// <summary>The test that a repeat under Env-A 802.06 rests on.</summary>
/// <param name="Previous">Null for a test that is no case here, of which only the dates were given.</param>
/// <param name="Accepted">The case whose protocol was sent: further back than the previous one, where that was a repeat too.</param>
internal sealed record EarlierTest(
    Case? Previous,
    Case? Accepted,
    DateOnly? ProtocolSent,
    DateOnly? MeetingHeld,
    DateOnly? ReportApproved
)
{
    /// <summary>Null unless the case is a repeat.</summary>
    public static async Task<EarlierTest?> OfAsync(RegWorkflowDb db, CaseRecord record)
    {
        if (!record.Facts.IsYes(TestFacts.Repeat))
        {
            return null;
        }

        var (chain, facts) = (new List<Case>(), record.Facts.ToDictionary());
        while (
            facts.GetValueOrDefault(TestFacts.Repeat) == "true"
            && Guid.TryParse(facts.GetValueOrDefault(TestFacts.EarlierTest), out var id)
            && id != record.Case.Id
            && !chain.Exists(seen => seen.Id == id)
            && await db.Set<Case>()
                .AsNoTracking()
                .SingleOrDefaultAsync(c => c.Id == id && c.FacilityId == record.Case.FacilityId)
                is { } next
        )
        {
            chain.Add(next);
            facts = next.Facts;
        }

        DateOnly? Given(string fact) => DayText.TryParse(facts.GetValueOrDefault(fact, ""), out var day) ? day : null;

        var first = await StepsAsync(db, chain.LastOrDefault());
        return new(
            chain.FirstOrDefault(),
            chain.LastOrDefault(),
            first.FindLast(step => step.Key == TestFacts.SendProtocol)?.On ?? Given("earlierProtocol"),
            first.FindLast(step => step.Key == TestFacts.HoldMeeting)?.On ?? Given("earlierMeeting"),
            chain.Count == 0 ? Given("earlierApproval") : ApprovalAmong(await StepsAsync(db, chain[0]))
        );
    }

    /// <summary>An approval stands until the department asks for a revision.</summary>
    public static DateOnly? ApprovalAmong(IEnumerable<CaseEvent> steps) =>
        steps.LastOrDefault(step =>
            step is { Voided: null, Key: TestFacts.ReportApproved or TestFacts.ReportRevisionRequested }
        )
            is { Key: TestFacts.ReportApproved } approval
            ? approval.On
            : null;

    public IEnumerable<string> Unmet(CaseRecord record)
    {
        if (Previous is null)
        {
            if (record.Facts.Reference(TestFacts.EarlierTest) == record.Case.Id)
            {
                yield return "A test cannot repeat itself. Choose the earlier one.";
            }

            yield break;
        }

        if (Previous.DeviceId != record.Case.DeviceId)
        {
            yield return $"{Previous.Number} tested another device. A repeat is of the same source (Env-A 802.06).";
        }

        if (ReportApproved is null || Previous.Status == CaseStatus.Cancelled)
        {
            yield return $"No approval of the report of {Previous.Number} is recorded (Env-A 802.06(a)).";
        }

        var (then, now) = (Company(record, Previous.Facts), Company(record, record.Facts));
        if (now is not null && !string.Equals(then, now, StringComparison.OrdinalIgnoreCase))
        {
            yield return $"{Previous.Number} was tested by {then ?? "another contractor"}, not by {now} (Env-A 802.06(b)).";
        }

        var covered = FieldValues.ReadList(Accepted!.Facts.GetValueOrDefault(TestFacts.Pollutants, ""));
        if (record.Facts.List(TestFacts.Pollutants).Except(covered).ToList() is { Count: > 0 } added)
        {
            yield return $"The protocol of {Accepted.Number} does not cover {string.Join(", ", added)}, so this is no repeat of it (Env-A 802.06(c)).";
        }
    }

    /// <summary>The contractor is the company, whoever its contact is this year.</summary>
    private static string? Company(CaseRecord record, IReadOnlyDictionary<string, string> facts) =>
        Guid.TryParse(facts.GetValueOrDefault(TestFacts.Contractor), out var id)
        && record.Setting.Contacts.FirstOrDefault(contact => contact.Id == id) is { } found
            ? (found.Organization.Length > 0 ? found.Organization : found.Name)
            : null;

    private static async Task<List<CaseEvent>> StepsAsync(RegWorkflowDb db, Case? of) =>
        of is null
            ? []
            : (
                await db.Set<CaseEvent>()
                    .AsNoTracking()
                    .Where(e => e.CaseId == of.Id && e.Kind == CaseEventKind.Step)
                    .OrderBy(e => e.Sequence)
                    .ToListAsync()
            ).FindAll(e => e.Voided is null);
}
