namespace RegWorkflow.Calculations.Reduction;

public enum SubstitutionMethod
{
    /// <summary>Env-A 808.12(b)(1): the value that the plant's data system worked out under 40 CFR 75.</summary>
    Part75,

    /// <summary>Env-A 808.12(b)(2).</summary>
    BeforeAndAfter,

    /// <summary>Env-A 808.12(b)(3): data of a similar start-up, shutdown or malfunction.</summary>
    SimilarPeriod,

    /// <summary>Env-A 808.12(b)(4): a method approved in the monitoring plan.</summary>
    ApprovedAlternative,
}

/// <summary>What stands in for an hour without valid data. It enters totals and nothing else, Env-A 808.12(d), (e).</summary>
/// <param name="Value">Null while no method gives one: then <paramref name="Basis"/> says why.</param>
/// <param name="Basis">Where the value comes from.</param>
public sealed record Substitute(DateTime Hour, SubstitutionMethod Method, double? Value, string Basis);

/// <summary>What the operator has said about the hours that need substitute data.</summary>
public sealed record SubstitutionPlan
{
    /// <summary>Start-ups, shutdowns and malfunctions, for which the hours before and after cannot stand in.</summary>
    public IReadOnlyList<Period> Unsteady { get; init; } = [];

    /// <summary>Periods that take the hours of a similar one, which starts at <c>Like</c>.</summary>
    public IReadOnlyList<(Period Period, DateTime Like)> SimilarPeriods { get; init; } = [];

    /// <summary>Periods that take a value worked out by the approved alternative method.</summary>
    public IReadOnlyList<(Period Period, double Value)> Alternatives { get; init; } = [];

    /// <summary>Heat input, generating rate or steam load for the same hours, where it is recorded.</summary>
    public IReadOnlyList<double?>? Load { get; init; }
}
