using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Requirements;
using RegWorkflow.Application.Testing;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>Which audit a monitoring system is due in each quarter (Env-A 808.07 to 808.10).</summary>
internal sealed class AuditRotation
{
    private const string Process = "quarterly-audit";

    /// <summary>Leaves time for the 30 days' notice of a RATA at the start of the quarter.</summary>
    private const int OpensDaysAhead = 45;

    /// <summary>Env-A 808.09(d): of the three quarters without a RATA.</summary>
    private const int QuartersWithFlowAudit = 2;

    private readonly Unit _unit;
    private readonly string _system;
    private readonly List<Case> _cases;
    private readonly List<DateOnly> _audits;
    private readonly List<DateOnly> _ratas;

    // Audits that no audit case holds: those from the interview, and RATAs that someone opened by themselves.
    private readonly List<DateOnly> _elsewhere;

    // The quarters in which each yearly item was done, or is expected to be.
    private readonly HashSet<Quarter> _rataQuarters;
    private readonly HashSet<Quarter> _yearlyChecks;

    // The quarters whose last RATA did not earn Part 75's annual frequency.
    private readonly List<Quarter> _semiannual;

    private DateOnly? _expectedAudit;

    private AuditRotation(Unit unit, string system, DateOnly certified)
    {
        (_unit, _system) = (unit, system);
        var answers = unit.Answers;
        DateOnly? tested = certified == DateOnly.MinValue ? null : certified;
        _cases = [.. unit.CasesOf(Process).Where(found => found.TextOf(MonitorSystems.Fact) == system)];

        // A RATA after a repair may cover one analyzer only, so it does not count for the system.
        var byItself = unit.Conducted("rata")
            .Where(rata => rata.Case.ParentId is null)
            .Select(rata => (DateOnly?)rata.On);
        _ratas = IsGas ? Known([answers.LastRata, tested, .. byItself]) : [];
        _elsewhere = Known(IsGas ? [answers.LastGasAudit, answers.LastRata, .. byItself] : [answers.LastOpacityAudit]);
        _audits = [.. _elsewhere, .. Known([tested, .. Standing.Select(found => found.DateOf("audited"))])];
        _ratas.AddRange(
            Known(Standing.Where(found => found.TextOf("audit") == "rata").Select(found => found.DateOf("audited")))
        );
        _rataQuarters = [.. _ratas.Select(Quarter.Of)];
        _semiannual =
        [
            .. unit.Conducted("rata")
                .GroupBy(rata => Quarter.Of(rata.On))
                .Where(same => same.MaxBy(rata => rata.On)!.Case.TextOf(EarnedFrequencyModule.Semiannual) == "true")
                .Select(same => same.Key),
        ];
        _yearlyChecks =
        [
            .. Known([IsGas ? answers.LastThermocoupleCalibration : answers.LastZeroAlignment, tested])
                .Select(Quarter.Of),
        ];
    }

    private bool IsGas => _system == MonitorSystems.Gas;

    private IEnumerable<Case> Standing => _cases.Where(found => found.Status != CaseStatus.Cancelled);

    private string YearlyFact => IsGas ? "thermocouple" : "zeroAlignment";

    private bool ChecksFuelMeter =>
        _unit.Answers.ChecksFuelMeterUnderPart75 && Measures("Fuel flow") && !Measures(Pollutants.Flow);

    private bool AuditsFlow => IsGas && (Measures(Pollutants.Flow) || Measures("Fuel flow")) && !ChecksFuelMeter;

    public static Duty Of(Unit unit, string system)
    {
        if (unit.CertifiedOn(system) is not { } certified)
        {
            return Duty.Of(
                Process,
                $"Audits of its {system} monitoring system begin in the quarter after its certification (Env-A 808.07(a))."
            );
        }

        var rotation = new AuditRotation(unit, system, certified);
        var quarters = unit
            .Plant.Quarters()
            .Where(quarter => quarter.FirstDay > certified && !(quarter.LastDay < unit.Device.StartedOn));
        var why = rotation.IsGas
            ? $"It has a gaseous CEM system: an audit each quarter, and a RATA in every fourth{(rotation.AuditsFlow ? ", with flow audits between" : "")} (Env-A 808.07 to 808.09)."
            : "It has an opacity monitor: an audit each quarter, and a zero alignment each year (Env-A 808.07 and 808.10).";
        return Duty.Of(Process, why, quarters.Select(rotation.Next));
    }

    private static List<DateOnly> Known(IEnumerable<DateOnly?> days) => [.. days.OfType<DateOnly>()];

    /// <summary>How many quarters ago something was last done; null where it never was.</summary>
    private static int? Since(HashSet<Quarter> done, Quarter quarter) =>
        done.Select(one => (int?)((quarter.Year - one.Year) * 4 + quarter.Number - one.Number))
            .Where(gap => gap > 0)
            .Min();

    // Before the earliest one on record nothing is known, and nothing is asked.
    private static bool IsDue(HashSet<Quarter> done, Quarter quarter) =>
        done.Count == 0 || done.Contains(quarter) || Since(done, quarter) >= AuditModule.QuartersPerCycle;

    private bool IsSemiannualRataDue(Quarter quarter) =>
        _semiannual.Exists(earned =>
            Since([earned], quarter) is >= EarnedFrequencyModule.SemiannualQuarters and var gap
            && !(Since(_rataQuarters, quarter) < gap)
        );

    private bool Measures(string parameter) => _unit.Monitors.Any(monitor => monitor.Parameter == parameter);

    /// <summary>Call it for one quarter after another: each builds on what the earlier ones did.</summary>
    private Occurrence Next(Quarter quarter)
    {
        var rata = IsGas && (IsDue(_rataQuarters, quarter) || IsSemiannualRataDue(quarter));
        var elsewhere = _elsewhere.Where(day => Quarter.Of(day) == quarter).Max(day => (DateOnly?)day);
        FactSet facts = new()
        {
            { "quarter", quarter.ToString() },
            { MonitorSystems.Fact, _system },
            { "audit", rata ? "rata" : PlainAudit() },
            { "previousAudit", _audits.Where(day => Quarter.Of(day) == quarter.Plus(-1)).Max(day => (DateOnly?)day) },
            {
                "lastRata",
                ExpectsEarlierRata(quarter)
                    ? null
                    : _ratas.Where(day => day < quarter.FirstDay).Max(day => (DateOnly?)day)
            },
            { "flow", rata ? "none" : FlowAudit(quarter) },
            { YearlyFact, (AuditsFlow || !IsGas) && IsDue(_yearlyChecks, quarter) },
            { "federalFrequency", _unit.Answers.AuditsAtFederalFrequency },
            { "doneBefore", elsewhere is not null },
            { "auditDate", elsewhere },
        };
        var own = _cases
            .Where(found => found.TextOf("quarter") == quarter.ToString())
            .OrderBy(found => found.Status == CaseStatus.Cancelled)
            .FirstOrDefault();
        NoteWhatIsDone(quarter, own, facts);
        var due = DueOf(facts);
        FactSet expected =
            _expectedAudit is null || facts["previousAudit"].Length > 0
                ? []
                : new() { { "previousAudit", _expectedAudit } };
        _expectedAudit = IsToCome(quarter, own)
            ? own?.DateOf("auditDate") ?? DueOf(own?.Facts ?? facts.Concat(expected))
            : null;
        return new($"{_system}/{quarter}", facts)
        {
            Label = $"{(!IsGas ? "Opacity audit" : rata ? "RATA" : "Gas audit")} of Q{quarter.Number} {quarter.Year}",
            Expected = expected,
            OpensOn = quarter.FirstDay.AddDays(-OpensDaysAhead),
            OwedOn =
                due is null || own?.DateOf("audited") is not null || own?.TextOf("doneBefore") == "true"
                    ? quarter.FirstDay
                    : due.Value,
            StaleAfter = _unit.Plant.DueOf(Process, facts) ?? quarter.LastDay,
            IfLate = (quarter.LastDay, "doneBefore"),
            Matches = found =>
                found.TextOf("quarter") == quarter.ToString() && found.TextOf(MonitorSystems.Fact) == _system,
        };
    }

    private DateOnly? DueOf(IEnumerable<KeyValuePair<string, string>> facts) =>
        _unit.Plant.DeadlinesOf(Process, facts).FirstOrDefault(deadline => deadline.Id == "conduct-audit")?.Due;

    private bool IsToCome(Quarter quarter, Case? own) =>
        quarter.LastDay >= _unit.Plant.Today && own?.Status is null or CaseStatus.Open;

    private bool ExpectsEarlierRata(Quarter quarter) =>
        _rataQuarters.Any(one => one.FirstDay < quarter.FirstDay && _ratas.TrueForAll(day => day < one.FirstDay));

    // An audit still to come is expected to be done as planned. One whose quarter has ended counts only if it was.
    private void NoteWhatIsDone(Quarter quarter, Case? own, FactSet planned)
    {
        var toCome = IsToCome(quarter, own);
        var happened = own is { Status: not CaseStatus.Cancelled } && own.Facts.ContainsKey("audited");
        var facts = own?.Facts ?? planned;
        if ((toCome || happened) && facts.GetValueOrDefault("audit") == "rata")
        {
            _rataQuarters.Add(quarter);
        }

        if ((toCome || happened) && facts.GetValueOrDefault(YearlyFact) == "true")
        {
            _yearlyChecks.Add(quarter);
        }
    }

    private string PlainAudit() =>
        !IsGas ? "opacity"
        : _unit.Monitors.Any(monitor => monitor.IsPart75 && monitor.SystemOf() == _system) ? "linearity"
        : _unit.Answers.NeedsApprovedAudits ? "approved"
        : "cga";

    private string FlowAudit(Quarter quarter) =>
        IsGas && ChecksFuelMeter ? "meter"
        : !AuditsFlow ? "none"
        : Since(_rataQuarters, quarter) > QuartersWithFlowAudit ? "checks"
        : "raa";
}
