using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>The duties of Env-A 804 and 805.</summary>
internal static class VocDuties
{
    private const string Initial = "voc-initial-test";
    private const string Periodic = "voc-periodic-test";
    private const string Recovery = "solvent-recovery";
    private const string Tank = "tank-inspection";
    private const int RecoveryOpensDaysAhead = 7;

    public static IEnumerable<Duty> Of(Unit unit) => [.. Tests(unit), .. Balances(unit), .. Inspections(unit)];

    private static IEnumerable<Duty> Tests(Unit unit)
    {
        var answers = unit.Answers;
        if (answers.VocControl == VocControl.None)
        {
            yield return Duty.None(Periodic, "It does not rely on add-on control to meet VOC RACT, Env-A 1200.");
            yield break;
        }

        var tests = unit.Done("tested", Initial, Periodic).ToList();
        FactSet facts = new()
        {
            { "operation", OperationOf(unit.Device) },
            { "enclosure", answers.HasPermanentEnclosure ? "permanent" : "temporary" },
        };
        if (Unit.Latest(answers.AwaitsFirstVocTest ? null : answers.LastVocTest, tests) is not { } last)
        {
            facts.Add("becameSubject", answers.VocSubjectSince);
            facts.Add("controlStartup", answers.ControlStartedOn);
            facts.Add("massBalance", answers.VocControl == VocControl.SolventRecovery);
            yield return Duty.Of(
                Initial,
                "It meets VOC RACT by add-on control, which has not had its first test (Env-A 804.12).",
                unit.Once(Initial, facts)
            );
            yield return Duty.Of(
                Periodic,
                "The periodic tests count from the first test, once that is recorded (Env-A 804.13)."
            );
            yield break;
        }

        var verifications = unit.Done("verified", Periodic).ToList();
        facts.Add("lastTest", last);
        facts.Add("option", answers.VerifiesPerformance ? "verification" : "test");
        facts.Add("countByQuarters", answers.CountsByQuarters);
        facts.Add(
            "lastVerification",
            answers.VerifiesPerformance ? Unit.Latest(answers.LastVerification, verifications) : null
        );
        yield return Duty.Of(
            Periodic,
            $"It meets VOC RACT by add-on control, last tested on {last.InWords()}. The facility chose "
                + (
                    answers.VerifiesPerformance
                        ? "performance verifications (Env-A 804.13(a)(2))."
                        : "stack tests, each with a capture test (Env-A 804.13(a)(1), 805.03(b))."
                ),
            unit.Chain(
                Periodic,
                facts,
                answers.VerifiesPerformance ? "lastVerification" : "lastTest",
                tests.Concat(verifications)
            )
        );
    }

    private static string OperationOf(Device device) =>
        device.Kind switch
        {
            DeviceKind.PrintingPress => "gravure",
            DeviceKind.GasolineTerminal => "terminal",
            DeviceKind.Degreaser => "degreasing",
            _ => "coating",
        };

    private static IEnumerable<Duty> Balances(Unit unit)
    {
        if (unit.Answers is not { VocControl: VocControl.SolventRecovery, RecoveryDays: var days })
        {
            return [];
        }

        if (days == 1 || unit.Answers.LastRecoveryEnd is not { } last)
        {
            return
            [
                Duty.Of(
                    Recovery,
                    "It balances solvent every 24 hours (Env-A 805.06(b)(1)). Keep those in the plant's log, and open a case for one that falls short."
                ),
            ];
        }

        var periods =
            from count in Enumerable.Range(1, Math.Max(0, unit.Plant.Horizon.DayNumber - last.DayNumber) / days)
            let end = last.AddDays(count * days)
            let facts = new FactSet { { "periodEnd", end } }
            select new Occurrence(end.Iso(), facts)
            {
                OpensOn = end.AddDays(-RecoveryOpensDaysAhead),
                OwedOn = end.AddDays(1 - days),
                StaleAfter = unit.Plant.DueOf(Recovery, facts) ?? end,
                Matches = found => found.DateOf("periodEnd") == end,
            };
        return
        [
            Duty.Of(
                Recovery,
                $"It balances solvent over an approved period of {days} days (Env-A 805.06(b)(2)).",
                periods
            ),
        ];
    }

    private static IEnumerable<Duty> Inspections(Unit unit)
    {
        var answers = unit.Answers;
        if (answers.TankRoof == TankRoof.InternalFloating)
        {
            yield return Inspection(
                "internal",
                answers.LastInspection,
                "It is a fixed-roof VOC tank with an internal floating roof (Env-A 804.20)."
            );
        }
        else if (answers.TankRoof == TankRoof.ExternalFloating)
        {
            yield return Inspection(
                "external",
                answers.LastInspection,
                "It is a VOC tank with an external floating roof (Env-A 804.21(a))."
            );
            if (answers.HasVaporMountedSeal)
            {
                yield return Inspection(
                    "gaps",
                    answers.LastGapMeasurement,
                    "Its primary seal is vapor-mounted, so its gaps are measured (Env-A 804.21(b))."
                );
            }
        }

        Duty Inspection(string kind, DateOnly? answered, string why)
        {
            var done = unit.Done("inspected", Tank).Where(one => one.Case.TextOf("inspection") == kind).ToList();
            FactSet facts = new()
            {
                { "inspection", kind },
                { "lastInspection", Unit.Latest(answered, done) },
                { "intervalMonths", answers.InspectionMonths },
            };
            return Duty.Of(Tank, why, unit.Chain(Tank, facts, "lastInspection", done, series: "inspection"));
        }
    }
}
