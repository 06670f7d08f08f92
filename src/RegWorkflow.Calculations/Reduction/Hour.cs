namespace RegWorkflow.Calculations.Reduction;

/// <summary>What a calendar hour counts as. No hour counts twice.</summary>
public enum HourKind : byte
{
    NotOperating,

    /// <summary>Some operation, but too little for a facility operating hour. Its mass still counts in totals.</summary>
    Partial,
    Valid,

    /// <summary>AH in Env-A 808.11(c).</summary>
    Audit,

    /// <summary>CalDT in Env-A 808.11(c).</summary>
    Calibration,
    Downtime,

    /// <summary>Operation before the monitor's certification: substituted, and outside availability.</summary>
    Uncertified,
}

/// <summary>A calendar hour of one quantity.</summary>
/// <param name="Average">The mean of its valid minutes, however few.</param>
/// <param name="PlantSubstitute">The value that the plant's data system flagged as substituted.</param>
public readonly record struct Hour(
    DateTime Start,
    HourKind Kind,
    int OperatingMinutes,
    int ValidMinutes,
    double? Average,
    double? PlantSubstitute = null
)
{
    public Period Period => new(Start, Start.AddHours(1));

    /// <summary>A facility operating hour, Env-A 808.01(b).</summary>
    public bool IsOperating => Kind is not (HourKind.NotOperating or HourKind.Partial);

    /// <summary>The only value that may enter a compliance average.</summary>
    public double? ValidAverage => Kind == HourKind.Valid ? Average : null;

    /// <summary>The value that enters totals without substitution.</summary>
    public double? Measured => Kind is HourKind.Valid or HourKind.Partial ? Average : null;

    public bool NeedsSubstitute => OperatingMinutes > 0 && Measured is null;

    /// <summary>
    /// The same hour of a quantity that also depends on another, such as a concentration corrected for oxygen. It is
    /// valid only if both are and the equation has an answer.
    /// </summary>
    public Hour Combine(Hour other, Func<double, double, double?> equation)
    {
        var average = (Average, other.Average) is ({ } a, { } b) ? equation(a, b) : null;
        var substitute =
            (PlantSubstitute ?? other.PlantSubstitute) is not null
            && (Measured ?? PlantSubstitute, other.Measured ?? other.PlantSubstitute) is ({ } c, { } d)
                ? equation(c, d)
                : null;
        var kind =
            Kind != HourKind.Valid ? Kind
            : other.Kind != HourKind.Valid ? other.Kind
            : average is null ? HourKind.Downtime
            : HourKind.Valid;
        return new(Start, kind, OperatingMinutes, Math.Min(ValidMinutes, other.ValidMinutes), average, substitute);
    }

    /// <summary>The same hour in other units.</summary>
    public Hour Times(double factor) =>
        this with
        {
            Average = Average * factor,
            PlantSubstitute = PlantSubstitute * factor,
        };
}
