using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Finds a monitor's incidents, each with the cause that was given for it or that the log or a case holds.</summary>
internal static class Incidents
{
    private static readonly (MinuteState State, string Words)[] Inoperative =
    [
        (MinuteState.Maintenance, "maintenance"),
        (MinuteState.Invalid, "invalid readings"),
        (MinuteState.Missing, "no readings"),
        (MinuteState.Substitute, "substituted by the data system"),
    ];

    public static List<Incident> Of(
        MonitorRecords records,
        MonitorMinutes minutes,
        IEnumerable<LimitResult> limits,
        Period quarter
    )
    {
        var monitor = records.Monitor;
        var excess =
            from limit in limits
            from found in ExcessPeriod.Join(limit.Exceedances, limit.Limit.Value)
            select new Incident(
                IncidentKind.Excess,
                monitor,
                found.Period,
                $"{MonitorText.Beside(found.Mean, found.Standard)} against {limit.Name}"
            )
            {
                Standard = limit,
                Excess = found,
                During = string.Join(
                    ", ",
                    records
                        .Log.Where(entry => entry.Kind.IsUnsteady() && entry.Period.Overlaps(found.Period))
                        .Select(entry => entry.Kind.Label())
                        .Distinct()
                ),
            };
        var outOfControl = records
            .OutOfControl(quarter)
            .Select(found => new Incident(
                IncidentKind.OutOfControl,
                monitor,
                found.Period,
                string.Join("; ", found.Reasons.Select(reason => $"{reason.Text}, {reason.Citation}"))
            )
            {
                GoesOn = found.IsOpen,
            });
        var inoperative = minutes
            .PeriodsOf([.. Inoperative.Select(each => each.State)])
            .Where(quarter.Overlaps)
            .Select(period => period.ClipTo(quarter))
            .Select(period => new Incident(IncidentKind.Inoperative, monitor, period, Shows(minutes, period)));
        return
        [
            .. excess
                .Concat(outOfControl)
                .Concat(inoperative)
                .Select(incident => incident with { Cause = CauseOf(incident, records, quarter) })
                .OrderBy(incident => incident.Period.Start),
        ];
    }

    /// <summary>The summary of 40 CFR 60.7(d). Downtime is the hours, or for opacity the six minutes, without a valid average.</summary>
    public static PerformanceSummary Summarize(
        IReadOnlyList<Incident> incidents,
        IEnumerable<Period> invalid,
        MonitorMinutes minutes,
        Operation operation
    )
    {
        var outages = incidents
            .Where(incident => incident.Kind != IncidentKind.Excess)
            .OrderByDescending(incident => incident.Period.Minutes)
            .ToList();
        return PerformanceSummary.Of(
            operation,
            incidents
                .Where(incident => incident.Kind == IncidentKind.Excess)
                .Select(incident => (incident.Period, incident.Cause?.OfExcess ?? ExcessCause.Unknown)),
            invalid.Select(period => (period, CategoryOf(period)))
        );

        DowntimeCause CategoryOf(Period period)
        {
            var range = minutes.Period.MinutesIn(period);
            var checking = minutes.Count(MinuteState.Calibration, range) + minutes.Count(MinuteState.Audit, range);
            var lost =
                minutes.Count(MinuteState.OutOfControl, range)
                + Inoperative.Sum(each => minutes.Count(each.State, range));
            return checking > lost ? DowntimeCause.QualityAssurance
                : outages.Find(outage => outage.Period.Overlaps(period)) is { } outage
                    ? outage.Cause?.OfDowntime ?? DowntimeCause.Unknown
                : DowntimeCause.OtherKnown;
        }
    }

    private static string Shows(MonitorMinutes minutes, Period period)
    {
        var range = minutes.Period.MinutesIn(period);
        var words = string.Join(
            ", ",
            Inoperative.Where(each => minutes.Count(each.State, range) > 0).Select(each => each.Words)
        );
        return Show.Capitalized(words);
    }

    /// <summary>An incident that runs on from the quarter before keeps the cause that it had there.</summary>
    private static Cause? CauseOf(Incident incident, MonitorRecords records, Period quarter) =>
        records
            .Explanations.Where(given =>
                given.IsOf(incident)
                && (
                    given.Period.Contains(incident.Period.Start)
                    || (given.End == quarter.Start && incident.Period.Start == quarter.Start)
                )
            )
            .MaxBy(given => given.Start)
            ?.Cause
        ?? records
            .Log.Where(entry =>
                entry.Reason.Length > 0 && entry.Period.Overlaps(incident.Period) && Explains(entry.Kind, incident.Kind)
            )
            .Select(entry => new Cause(entry.Reason, entry.CorrectiveAction)
            {
                OfExcess = entry.Kind == LogKind.Malfunction ? ExcessCause.OtherKnown : ExcessCause.StartupOrShutdown,
            })
            .LastOrDefault()
        ?? RepairOf(incident, records)?.Cause;

    // Work on another part of the system says nothing of why this monitor gave no readings.
    private static Repair? RepairOf(Incident incident, MonitorRecords records) =>
        incident.Kind switch
        {
            IncidentKind.OutOfControl => records.RepairOf(incident.Period),
            IncidentKind.Inoperative => records.Repairs.LastOrDefault(repair =>
                repair.Swap is not null && repair.IsDuring(incident.Period)
            ),
            _ => null,
        };

    private static bool Explains(LogKind entry, IncidentKind incident) =>
        incident switch
        {
            IncidentKind.Excess => entry.IsUnsteady(),
            IncidentKind.Inoperative => entry is LogKind.Maintenance or LogKind.InvalidData,
            _ => entry == LogKind.OutOfControl,
        };
}
