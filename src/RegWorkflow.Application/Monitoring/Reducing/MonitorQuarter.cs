using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>One monitor's quarter, reduced.</summary>
public sealed class MonitorQuarter
{
    internal MonitorQuarter(DeviceHours device, MonitorRecords records, CalendarQuarter calendar, Period toCome)
    {
        var quarter = calendar.Period;
        var rates = new MonitorRates(device, records);
        var minutes = device.Main(records.Monitor.Id).Minutes;
        (Monitor, Settings, Drift) = (records.Monitor, records.Settings, records.Drift);
        Checks = [.. records.Checks.Where(check => quarter.Contains(check.Completed))];
        Audits =
        [
            .. records.Audits.Where(audit => quarter.Contains(audit.Completed)).OrderBy(audit => audit.Completed),
        ];
        LastAudited = records
            .Audits.Where(audit => audit.Completed < quarter.End)
            .Select(audit => (DateOnly?)DateOnly.FromDateTime(audit.Completed))
            .Concat(records.AuditedEarlier.Where(day => day <= calendar.LastDay))
            .Append(Monitor.CertifiedOn)
            .Max();
        Bottles = BottleInUse.Between(records.Bottles, calendar.FirstDay, calendar.LastDay);

        var assessment = new LimitAssessment(device, records, rates, quarter);
        Limits = [.. device.Records.Limits.Where(limit => limit.Pollutant == Monitor.Parameter).Select(assessment.Of)];
        var mass = IsGaseousPollutant ? rates.PerHour.Rate : null;
        Mass = mass?.During(quarter);
        Rates =
        [
            .. Limits
                .Select(limit => limit.Rate)
                .Prepend(rates.Main.During(quarter))
                .Append(Mass)
                .OfType<Rate>()
                .DistinctBy(rate => rate.Unit),
        ];
        ImportedUnit = MonitorUnits.AsImported(Monitor, device.Main(Monitor.Id).Quantity);
        SubstituteUnit = (mass ?? rates.Main).Unit;
        Substitutes =
            IsGaseousPollutant && !Settings.ReportsByEmissionFactor
                ? Substitution
                    .For((mass ?? rates.Main).Hours, PlanFor(device, records))
                    .Where(each => quarter.Contains(each.Hour))
                    .ToDictionary(each => each.Hour)
                : [];

        if (Settings.Availability == AvailabilityMethod.Part75)
        {
            var history = rates.Main.Hours.TakeWhile(hour => hour.Start < toCome.Start).ToList();
            var flawless = Enumerable.Repeat(new Hour(default, HourKind.Valid, 60, 60, 0), toCome.Minutes / 60);
            Availability = Availability.Part75(history);
            AffordableDowntime = Availability.Part75(history.Concat(flawless)).AffordableDowntime(0);
        }
        else
        {
            Availability = Availability.Of(Hours);
            AffordableDowntime = Availability.AffordableDowntime(toCome.Minutes / 60);
        }

        Incidents = Monitoring.Incidents.Of(records, minutes, Limits, quarter);
        var importedUntil = device.ImportedUntil(Monitor.Id);
        var awaited = Incidents.Any(incident =>
            incident is { Kind: IncidentKind.Inoperative, IsExplained: true } && incident.Period.End > importedUntil
        )
            ? 0
            : Hours.Count(hour => hour.IsOperating && hour.Start >= importedUntil);
        HasFailedAvailability = Availability.IsTooLow && AffordableDowntime + awaited < 0;
        Calibrations = [.. minutes.PeriodsOf(MinuteState.Calibration).Where(quarter.Overlaps)];
        AuditPeriods = [.. minutes.PeriodsOf(MinuteState.Audit).Where(quarter.Overlaps)];
        var invalid = IsOpacity
            ? BlockAverages
                .OfMinutes(minutes, BlockAverages.OpacityMinutes)
                .Where(block => block.Value is null)
                .Select(block => block.Period)
                .Where(quarter.Overlaps)
            : Hours
                .Where(hour => hour.Kind is HourKind.Audit or HourKind.Calibration or HourKind.Downtime)
                .Select(hour => hour.Period);
        Summary = Monitoring.Incidents.Summarize(Incidents, invalid, minutes, device.Operation.During(quarter));
    }

    public CemsMonitor Monitor { get; }

    public MonitorReduction Settings { get; }

    /// <summary>What the monitor measures comes first, then the units of its standards, then its mass rate.</summary>
    public IReadOnlyList<Rate> Rates { get; }

    public IReadOnlyList<Hour> Hours => Rates[0].Hours;

    /// <summary>In lb/hr, where that can be had.</summary>
    public Rate? Mass { get; }

    public Availability Availability { get; }

    /// <summary>Further hours of downtime that leave the required availability; negative once it is out of reach.</summary>
    public int AffordableDowntime { get; }

    /// <summary>
    /// The quarter can no longer meet the requirement. Hours after the monitor's last import count against it only once
    /// someone has explained them: its file may simply come later than the others.
    /// </summary>
    public bool HasFailedAvailability { get; }

    public IReadOnlyList<LimitResult> Limits { get; }

    public IReadOnlyList<Incident> Incidents { get; }

    /// <summary>By hour, in <see cref="SubstituteUnit"/>.</summary>
    public IReadOnlyDictionary<DateTime, Substitute> Substitutes { get; }

    public string SubstituteUnit { get; }

    /// <summary>The unit of its minutes, and so of a corrected value.</summary>
    public string ImportedUnit { get; }

    public IReadOnlyList<DriftRule> Drift { get; }

    public IReadOnlyList<DriftCheck> Checks { get; }

    public IReadOnlyList<AuditOutcome> Audits { get; }

    public IReadOnlyList<BottleInUse> Bottles { get; }

    public IReadOnlyList<Period> Calibrations { get; }

    public IReadOnlyList<Period> AuditPeriods { get; }

    public PerformanceSummary Summary { get; }

    /// <summary>The day of its latest audit or its certification.</summary>
    public DateOnly? LastAudited { get; }

    public IReadOnlyList<DailyAverage> Days => field ??= [.. DailyAverage.Of(this)];

    public IEnumerable<SubstituteRun> SubstituteRuns => SubstituteRun.Of(Substitutes.Values);

    public double? DriftLimit => Drift.Min(rule => (double?)rule.Allowable);

    public bool UsesCalibrationGas =>
        !Settings.CalibratesWithoutGas && (IsGaseousPollutant || Monitor.Parameter is Pollutants.O2 or Pollutants.CO2);

    public bool IsOpacity => Monitor.Parameter == Pollutants.Opacity;

    public bool IsPollutant => Pollutants.Names.Contains(Monitor.Parameter);

    public bool IsGaseousPollutant => IsPollutant && !IsOpacity;

    public string AvailabilityCitation => Settings.Availability.Citation();

    /// <summary>A standard, with the monitor's name where that says more than the pollutant.</summary>
    public string NameOf(LimitResult limit) =>
        Monitor.Name == Monitor.Parameter ? limit.Name : $"{limit.Name} ({Monitor.Name})";

    public bool IsAboveDriftLimit(DailyCheck check) => DriftLimit is { } most && Limit.Above(check.Drift, most);

    /// <summary>Null without a mass rate, and where annual emissions come from an emission factor.</summary>
    public MassTotal? TotalOf(Period period) =>
        Mass is null || Settings.ReportsByEmissionFactor ? null : MassTotal.Of(Mass.During(period).Hours, Substitutes);

    private static SubstitutionPlan PlanFor(DeviceHours device, MonitorRecords records) =>
        new()
        {
            Unsteady = [.. records.Log.Where(entry => entry.Kind.IsUnsteady()).Select(entry => entry.Period)],
            SimilarPeriods =
            [
                .. records
                    .Logged(LogKind.SimilarPeriod)
                    .Where(entry => entry.Like is not null)
                    .Select(entry => (entry.Period, entry.Like!.Value)),
            ],
            Alternatives =
            [
                .. records
                    .Logged(LogKind.AlternativeValue)
                    .Where(entry => entry.Value is not null)
                    .Select(entry => (entry.Period, entry.Value!.Value)),
            ],
            Load = (device.HeatInput ?? device.Of(device.Records.Device.Id, Quantity.Load))
                ?.Select(hour => hour.Average)
                .ToList(),
        };
}
