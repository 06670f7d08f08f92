using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Requirements;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>What Env-A 803 asks of a device.</summary>
public enum NoxRoute
{
    Nothing,
    TuneUps,
    StackTests,
}

/// <summary>The duties of Env-A 803.</summary>
public static class NoxDuties
{
    private const string Initial = "nox-ract-initial-test";
    private const string Periodic = "nox-ract-periodic-test";
    private const string TuneUp = "tune-up";

    /// <summary>Env-A 803.05(a) to (c) and (e), in MMBtu/hr: at least the first and less than the second.</summary>
    private const double SmallestBoiler = 5;
    private const double SmallestTestedBoiler = 50;

    public static NoxRoute RouteOf(Device device, DeviceAnswers answers) =>
        answers.NoxRact != NoxRact.Subject ? NoxRoute.Nothing
        : device.Kind == DeviceKind.Boiler && answers.HeatInput is >= SmallestBoiler and < SmallestTestedBoiler
            ? NoxRoute.TuneUps
        : device.Kind == DeviceKind.EmergencyGenerator && answers.IsAdjustable ? NoxRoute.TuneUps
        : NoxRoute.StackTests;

    /// <summary>Whether a certified NOx monitor takes the place of periodic tests (Env-A 803.03(a)).</summary>
    public static bool HasNoxMonitor(IEnumerable<CemsMonitor> monitors) =>
        monitors.Any(monitor => monitor.Parameter == Pollutants.NOx);

    internal static IEnumerable<Duty> Of(Unit unit) =>
        RouteOf(unit.Device, unit.Answers) switch
        {
            NoxRoute.TuneUps =>
            [
                TuneUps(unit),
                Duty.None(Periodic, "It is tuned up in place of stack tests (Env-A 803.02(a) and 803.03(a))."),
            ],
            NoxRoute.StackTests => Tests(unit),
            _ =>
            [
                Duty.None(
                    Periodic,
                    unit.Answers.NoxRact == NoxRact.OptedOut
                        ? "It has opted out of NOx RACT under Env-A 1301.02(m) (Env-A 803.03(a))."
                        : "It is not subject to NOx RACT, Env-A 1300."
                ),
            ],
        };

    private static Duty TuneUps(Unit unit)
    {
        var done = unit.Done("tuned", TuneUp).ToList();
        FactSet facts = new()
        {
            { "lastTuneUp", Unit.Latest(unit.Answers.LastTuneUp, done) },
            { "intervalMonths", unit.Answers.TuneUpMonths },
        };
        var why =
            unit.Device.Kind == DeviceKind.Boiler
                ? $"It is a NOx RACT boiler of at least {SmallestBoiler} and less than {SmallestTestedBoiler} MMBtu/hr (Env-A 803.05)."
                : "It is a NOx RACT emergency generator that can be adjusted by hand (Env-A 803.05(d)).";
        return Duty.Of(TuneUp, why, unit.Chain(TuneUp, facts, "lastTuneUp", done));
    }

    private static IEnumerable<Duty> Tests(Unit unit)
    {
        var answers = unit.Answers;
        var done = unit.Done("tested", Initial, Periodic).ToList();
        var last = Unit.Latest(answers.AwaitsFirstNoxTest ? null : answers.LastNoxTest, done);
        if (last is null && answers.AwaitsFirstNoxTest)
        {
            var isNew = answers.NoxSubjectSince is null;
            FactSet first = new()
            {
                { "becameSubject", answers.NoxSubjectSince },
                { "startup", isNew ? unit.Device.StartedOn : null },
                { "maxProduction", isNew ? answers.MaxProductionOn : null },
            };
            yield return Duty.Of(
                Initial,
                "It is subject to NOx RACT and has not had its first test (Env-A 803.02).",
                unit.Once(Initial, first)
            );
        }

        if (HasNoxMonitor(unit.Monitors) && unit.CertifiedOn(MonitorSystems.Gas) is not null)
        {
            yield return Duty.None(
                Periodic,
                "Its certified NOx monitor takes the place of periodic tests (Env-A 803.03(a))."
            );
        }
        else if (last is { } tested)
        {
            FactSet facts = new() { { "lastTest", tested }, { "countByQuarters", answers.CountsByQuarters } };
            var why =
                $"It is subject to NOx RACT, has no certified NOx monitor, and was last tested on {tested.InWords()} (Env-A 803.03).";
            yield return Duty.Of(Periodic, why, unit.Chain(Periodic, facts, "lastTest", done));
        }
        else
        {
            yield return Duty.Of(
                Periodic,
                "It is subject to NOx RACT. The periodic tests count from the first test, once that is recorded (Env-A 803.03)."
            );
        }
    }
}
