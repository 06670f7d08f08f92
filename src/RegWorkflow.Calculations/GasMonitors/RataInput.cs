namespace RegWorkflow.Calculations.GasMonitors;

public enum Specification
{
    [Choice("PS-2", "PS-2 (SO2, NOx)")]
    Ps2,

    [Choice("PS-3", "PS-3 (O2, CO2)")]
    Ps3,

    [Choice("PS-4", "PS-4 (CO)")]
    Ps4,

    [Choice("PS-4A", "PS-4A (CO, low standard)")]
    Ps4A,

    [Choice("PS-5", "PS-5 (TRS)")]
    Ps5,

    [Choice("PS-6", "PS-6 (mass rate)")]
    Ps6,

    [Choice("PS-7", "PS-7 (H2S)")]
    Ps7,

    [Choice("Part75", "40 CFR 75")]
    Part75,
}

public enum Part75Parameter
{
    [Choice("SO2", "SO2 concentration")]
    So2,

    [Choice("NOx", "NOx concentration")]
    Nox,

    [Choice("NOxRate", "NOx emission rate")]
    NoxRate,

    [Choice("diluent", "O2 or CO2", "O2", "CO2")]
    Diluent,

    [Choice("flow", "Stack flow")]
    Flow,

    [Choice("moisture", "Moisture", "H2O")]
    Moisture,
}

public sealed record RataRun(
    [Field("Reference method")] double Reference,
    [Field("CEMS", "", Allowed.Any)] double Monitor,
    [Field("Used")] bool Used = true
);

public sealed record RataInput(
    [Field("Specification")] Specification Specification,
    [Field("Runs", MinCount = Rata.FewestRuns, MaxCount = 100, Help = "Every run made, rejected ones too.")]
        IReadOnlyList<RataRun> Runs,
    [Field("Emission standard", "", Allowed.Positive, Help = "In the units of the runs.")] double? Standard = null,
    [Field("Pollutant", Help = "Low SO2 standards have wider limits under PS-2.")] string? Pollutant = null,
    [Field("Units of the runs", Help = "Such as ppm, lb/MMBtu, ng/J, lb/hr or scfh.")] string? Unit = null,
    [Field("Part 75 parameter", Rare = true)] Part75Parameter? Parameter = null,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce,
    [Field(
        "Mean stack velocity",
        "fps",
        Allowed.Positive,
        Help = "For a Part 75 flow RATA of a low-flow stack.",
        Rare = true
    )]
        double? MeanVelocityFps = null,
    [Field("Use the low emitter's default bias adjustment factor of 1.111", Rare = true)]
        bool UseDefaultBiasFactor = false,
    [Field("Limit set by the permit or subpart", "% of reference mean", Allowed.Positive, Rare = true)]
        double? LimitPercent = null
);
