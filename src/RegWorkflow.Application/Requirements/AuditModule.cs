using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Testing;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Requirements;

/// <summary>The spacing and the repeats of quarterly audits (Env-A 808.07 to 808.10).</summary>
internal sealed class AuditModule(TestOutcomes tests) : CaseModule
{
    /// <summary>40 CFR 60 Appendix F, Procedure 1 section 5.1.1 and Env-A 808.09(a); also the yearly checks.</summary>
    public const int QuartersPerCycle = 4;

    /// <summary>Procedure 1 section 5.1.</summary>
    private const int FewestMonthsApart = 2;

    public override string Name => "audit";

    public override void CheckFacts(Facts facts)
    {
        if (facts.Text(MonitorSystems.Fact) == MonitorSystems.Opacity != (facts.Text("audit") == "opacity"))
        {
            throw new RefusedException(
                "Audit: An opacity system has the opacity audit, and a gaseous system one of the others.",
                "audit"
            );
        }

        if (facts.Date("previousAudit") > facts.Quarter("quarter")?.LastDay)
        {
            throw new RefusedException(
                "Day of the previous audit: It lies after this audit's quarter.",
                "previousAudit"
            );
        }
    }

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        List<Finding> findings = [.. Spacing(record.Facts).Select(text => new Finding(text, Tab: CaseReview.FactsTab))];
        findings.AddRange(await OtherRatasAsync(db, record));
        if (
            record.Device is null
            || record.Facts.Quarter("quarter") is not { } quarter
            || !record.Facts.ContainsKey("audited")
        )
        {
            return findings;
        }

        var outcomes = (
            await db.Set<MonitorAudit>().AsNoTracking().Where(audit => audit.DeviceId == record.Device.Id).ToListAsync()
        ).ToLookup(audit => audit.MonitorId);
        var ratas = await tests.RataVerdictsAsync(db, record.Device.Id);
        foreach (var monitor in record.SystemMonitors())
        {
            var since = outcomes[monitor.Id]
                .Where(o => DateOnly.FromDateTime(o.Completed) >= quarter.FirstDay)
                .ToList();
            var lastRata = ratas.LastOrDefault(v =>
                v.MonitorId == monitor.Id && DateOnly.FromDateTime(v.Completed) >= quarter.FirstDay
            );
            if (since.GroupBy(outcome => outcome.Kind).Any(kind => !kind.MaxBy(outcome => outcome.Completed)!.Passed))
            {
                var text = $"{monitor.Name} is out of control until it passes the same audit again (Env-A 808.01(g)).";
                findings.AddRange([new(text, Tab: "results"), new(text, "repeat-audit", "results")]);
            }
            else if (lastRata is { Passed: false })
            {
                findings.Add(
                    new(
                        $"{monitor.Name} failed its RATA and is out of control until it passes another (Env-A 808.01(g)(1)c)."
                    )
                );
            }
            else if (
                since.Count == 0
                && lastRata is null
                && IsAuditedEachQuarter(monitor)
                && record.Facts.Text("audit") != "approved"
            )
            {
                findings.Add(new($"No result is on record for {monitor.Name} in this quarter.", Tab: "results"));
            }
        }

        return findings;
    }

    /// <summary>The quarter's RATAs, whose runs and working are in their own reports.</summary>
    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name)
    {
        if (name != "other-audits")
        {
            return null;
        }

        var record = draft.Record;
        List<TableRow> rows = [];
        foreach (var verdict in record.Device is null ? [] : await tests.RataVerdictsAsync(draft.Db, record.Device.Id))
        {
            var day = DateOnly.FromDateTime(verdict.Completed);
            if (
                Quarter.Of(day) == record.Facts.Quarter("quarter")
                && record.SystemMonitors().FirstOrDefault(m => m.Id == verdict.MonitorId) is { } monitor
            )
            {
                var number = (await draft.Db.FindAsync<Case>(verdict.CaseId))!.Number;
                rows.Add(
                    new(
                        [monitor.Name, day.InWords(), verdict.Passed ? "Passed" : "Failed", number],
                        verdict.Passed ? RowStyle.Plain : RowStyle.Marked
                    )
                );
            }
        }

        var note = new Paragraph("The results of a RATA are filed in their own report under Env-A 808.07(e).")
        {
            IsNote = true,
        };
        return rows.Count > 0
                ?
                [
                    new Table(["Monitor", "Completed", "Result", "Our reference"], rows)
                    {
                        Caption = "Relative accuracy test audits",
                    },
                    note,
                ]
            : record.Facts.Text("audit") == "rata" ? [note]
            : [];
    }

    private static async Task<IEnumerable<Finding>> OtherRatasAsync(RegWorkflowDb db, CaseRecord record) =>
        !record.Offers.Any(offer => offer.Step.Id == "schedule-rata")
            ? []
            : from rata in await db.Set<Case>()
                .AsNoTracking()
                .Where(c => c.DeviceId == record.Case.DeviceId && c.ProcessId == SharedRata.Process)
                .Where(c => c.Status != CaseStatus.Cancelled)
                .ToListAsync()
            where rata.DateOf("testStart") is { } day && Quarter.Of(day) == record.Facts.Quarter("quarter")
            select new Finding(
                $"{rata} falls in this quarter. If it covers every monitor, choose “Use another case's RATA” and schedule no second one."
            );

    // Flow has its own rotation under Env-A 808.09, and moisture none.
    private static bool IsAuditedEachQuarter(CemsMonitor monitor) =>
        Pollutants.Names.Contains(monitor.Parameter) || monitor.Parameter is Pollutants.O2 or Pollutants.CO2;

    private static IEnumerable<string> Spacing(Facts facts)
    {
        if (facts.IsYes("federalFrequency") || facts.Quarter("quarter") is not { } quarter)
        {
            yield break;
        }

        var day = facts.Date("auditDate");
        if (day < quarter.FirstDay)
        {
            yield return $"The audit's date lies before {facts.Show("quarter")}, so it does not count for that quarter (Env-A 808.07(a)).";
        }

        if (facts.Text(MonitorSystems.Fact) != MonitorSystems.Gas)
        {
            yield break;
        }

        if (facts.Date("previousAudit")?.AddMonths(FewestMonthsApart) is { } earliest && day < earliest)
        {
            yield return $"Audits must be at least {FewestMonthsApart} months apart (40 CFR 60 Appendix F, Procedure 1 section 5.1). The earliest date is {earliest.InWords()}.";
        }

        if (
            facts.Text("audit") != "rata"
            && facts.Date("lastRata") is { } last
            && Quarter.Of(last).Plus(QuartersPerCycle).FirstDay <= quarter.FirstDay
        )
        {
            yield return $"A RATA is due in this quarter: the last was on {last.InWords()}, and one is needed in every {QuartersPerCycle} quarters (Env-A 808.08).";
        }
    }
}
