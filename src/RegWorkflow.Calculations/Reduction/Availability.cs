using RegWorkflow.Calculations.Monitoring;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>The hours from which a monitor's percent data availability follows.</summary>
public sealed record Availability(int OperatingHours, int ValidHours, int CalibrationHours, int AuditHours)
{
    private const int Part75OperatingHours = 8760;
    public const int Part75ClockHours = 26_280;

    public int DowntimeHours => OperatingHours - ValidHours - CalibrationHours - AuditHours;

    /// <summary>Null when the unit never operated outside an audit.</summary>
    public Worked<DataAvailabilityResult>? Worked =>
        OperatingHours > AuditHours
            ? DataAvailability.Calculate(new(ValidHours, CalibrationHours, OperatingHours, AuditHours))
            : null;

    public double? Percent => Worked?.Result.Availability;

    public bool IsTooLow => Worked?.Result.Passed == false;

    /// <summary>Env-A 808.11(c).</summary>
    public static Availability Of(IReadOnlyCollection<Hour> hours) =>
        new(
            hours.Count(hour => hour.IsOperating && hour.Kind != HourKind.Uncertified),
            hours.Count(hour => hour.Kind == HourKind.Valid),
            hours.Count(hour => hour.Kind == HourKind.Calibration),
            hours.Count(hour => hour.Kind == HourKind.Audit)
        );

    /// <summary>
    /// 40 CFR 75.32 at the end of consecutive hours that start at certification: the last 8,760 hours with any
    /// operation, within three years, and no credit for calibrations or audits.
    /// </summary>
    public static Availability Part75(IEnumerable<Hour> history)
    {
        var hours = history
            .TakeLast(Part75ClockHours)
            .Where(hour => hour.OperatingMinutes > 0 && hour.Kind != HourKind.Uncertified)
            .TakeLast(Part75OperatingHours)
            .ToList();
        return new(hours.Count, hours.Count(hour => hour.Measured is not null), 0, 0);
    }

    /// <summary>
    /// How many more hours of downtime leave the required availability, if the unit runs for the hours still to come.
    /// Negative once it is out of reach.
    /// </summary>
    public int AffordableDowntime(int hoursToCome) =>
        (int)Math.Floor((OperatingHours + hoursToCome - AuditHours) * (100 - DataAvailability.RequiredPercent) / 100)
        - DowntimeHours;
}
