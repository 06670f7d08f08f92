using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>Lets a case take part in the duties: finishing it schedules the next, and one opened by hand starts from them.</summary>
internal sealed class DutyModule(DutyPlanner planner, ProcessCatalog catalog, TimeProvider clock) : CaseModule
{
    private static readonly (string Fact, string Deadline)[] PlannedDates =
    [
        ("testStart", "conduct-test"),
        ("testStart", "certify"),
        ("testStart", "rata"),
        ("auditDate", "conduct-audit"),
    ];

    public override string Name => "duty";

    public override bool ReactsLast => true;

    public override async Task<IReadOnlyDictionary<string, string>> SuggestFactsAsync(
        RegWorkflowDb db,
        CaseRecord planned
    ) =>
        planned.Process.Id != PermitSeries.Process
        && (await PlanOfAsync(db, planned)).FirstOrDefault(one => one.NeedsCase && one.Occurrence.OpensOn is not null)
            is { } next
            ? next
                .Occurrence.Facts.Where(fact =>
                    fact.Value.Length > 0 && planned.Process.Facts.Any(known => known.Id == fact.Key)
                )
                .ToDictionary()
            : [];

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        List<Finding> findings =
        [
            .. from pair in PlannedDates
            from tracked in record.Deadlines
            let deadline = tracked.Deadline
            where deadline.Id == pair.Deadline && tracked.MetBy is null && record.Facts.Date(pair.Fact) > deadline.Due
            select new Finding(
                $"{record.Facts.Show(pair.Fact)} is too late: “{deadline.Definition.Title}” is due by {deadline.Due.InWords()} ({deadline.Citation})."
            )
            {
                IsLateness = true,
            },
        ];

        // Only a case that is still being planned has no number.
        if (record.Case.Number.Length == 0)
        {
            var draft = new Case
            {
                FacilityId = record.Case.FacilityId,
                Number = "",
                ProcessId = "",
                DefinitionHash = "",
                OpenedOn = record.Today,
                Facts = record.Facts.ToDictionary(),
            };
            var twins = (await PlanOfAsync(db, record)).Where(one =>
                one is { NeedsCase: false, Case.Status: not CaseStatus.Cancelled } && one.Occurrence.Matches(draft)
            );
            findings.AddRange(twins.Select(one => new Finding($"{one.Case} already stands for this duty.")));
        }

        return findings;
    }

    public override Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause) =>
        cause is null ? Task.CompletedTask : planner.RunAsync(work, record.Case.FacilityId);

    private async Task<IEnumerable<Planned>> PlanOfAsync(RegWorkflowDb db, CaseRecord record)
    {
        var plant = await Plant.LoadAsync(db, catalog, record.Case.FacilityId, clock.GetUtcNow());
        return DutyPlan.Of(
            plant,
            DutyPlan
                .DutiesOf(plant)
                .Where(duty => duty.ProcessId == record.Process.Id && duty.DeviceId == record.Case.DeviceId)
        );
    }
}
