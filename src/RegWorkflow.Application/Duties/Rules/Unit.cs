using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Requirements;

namespace RegWorkflow.Application.Duties;

/// <summary>A case in which a duty was performed, and the day.</summary>
internal sealed record Performed(Case Case, DateOnly On);

/// <summary>A device with its answers and its past.</summary>
internal sealed record Unit(Plant Plant, Device Device, DeviceAnswers Answers)
{
    public IEnumerable<CemsMonitor> Monitors => Plant.Monitors[Device.Id];

    public IEnumerable<Case> CasesOf(params string[] processIds) =>
        Plant.Cases.Values.Where(c => c.DeviceId == Device.Id && processIds.Contains(c.ProcessId));

    /// <summary>The cases, not cancelled, in which a step has set this date fact.</summary>
    public IEnumerable<Performed> Done(string fact, params string[] processIds) =>
        from found in CasesOf(processIds)
        where found.Status != CaseStatus.Cancelled && found.Facts.ContainsKey(fact)
        select new Performed(found, found.DateOf(fact)!.Value);

    /// <summary>The cases, not cancelled, whose test has been recorded.</summary>
    public IEnumerable<Performed> Conducted(params string[] processIds) =>
        from found in CasesOf(processIds)
        from step in Plant.Steps[found.Id]
        where found.Status != CaseStatus.Cancelled && step.Step == "conduct-test"
        select new Performed(found, step.On);

    public bool Has(string system) => Monitors.Any(monitor => monitor.SystemOf() == system);

    /// <summary>Whether the interview found the system still to be certified.</summary>
    public bool WasUncertified(string system) =>
        Answers.Uncertified == Uncertified.Both
        || Answers.Uncertified == (system == MonitorSystems.Gas ? Uncertified.Gas : Uncertified.Opacity);

    /// <summary>The day it passed its certification tests here; the first of all days where it was certified before; null while it is not.</summary>
    public DateOnly? CertifiedOn(string system) =>
        !Has(system) ? null
        : !WasUncertified(system) ? DateOnly.MinValue
        : Certifications(system, failed: false).Max(test => (DateOnly?)test.On);

    public IEnumerable<Performed> Certifications(string system, bool failed) =>
        Conducted(CemsDuties.Certification)
            .Where(test =>
                test.Case.TextOf(MonitorSystems.Fact) == system && test.Case.DateOf("failed").HasValue == failed
            );

    public static DateOnly? Latest(DateOnly? answered, IEnumerable<Performed> done) =>
        done.Select(one => (DateOnly?)one.On).Append(answered).Max();

    /// <summary>A duty that is owed once.</summary>
    public Occurrence Once(string processId, FactSet facts, string key = "once") =>
        new(key, facts) { OwedOn = Plant.DueOf(processId, facts) ?? Plant.Today, Renews = true };

    /// <summary>A duty that counts from the last time it was done: the next one, and those foreseen if each is done on its last day.</summary>
    /// <param name="lastFact">The fact among <paramref name="facts"/> that moves on each time.</param>
    /// <param name="series">The fact that tells two duties of one process apart.</param>
    public IEnumerable<Occurrence> Chain(
        string processId,
        FactSet facts,
        string lastFact,
        IEnumerable<Performed> done,
        string? series = null
    )
    {
        var before = done.ToList();
        var key =
            $"{(series is null ? "" : facts[series] + "/")}after-{before.MaxBy(one => (one.On, one.Case.Id))?.Case.Id.ToString() ?? "start"}";
        var next = Once(processId, facts, key) with
        {
            Matches = found =>
                found.Status == CaseStatus.Open
                && before.TrueForAll(one => one.Case.Id != found.Id)
                && (series is null || found.TextOf(series) == facts[series]),
        };
        yield return next;
        for (var last = new[] { next.OwedOn, Plant.Today }.Max(); ; )
        {
            var foreseen = Once(processId, new(facts) { { lastFact, last } }, $"{key}/{last.DayNumber}");
            if (foreseen.OwedOn <= last || foreseen.OwedOn > Plant.Horizon.AddMonths(2))
            {
                yield break;
            }

            yield return foreseen with
            {
                OpensOn = null,
            };
            last = foreseen.OwedOn;
        }
    }
}
