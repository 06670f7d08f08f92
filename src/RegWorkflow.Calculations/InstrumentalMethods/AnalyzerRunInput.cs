namespace RegWorkflow.Calculations.InstrumentalMethods;

public enum InstrumentalMethod
{
    [Choice("7E", "Method 7E (NOx)", "Method 7E")]
    Method7E,

    [Choice("6C", "Method 6C (SO2)", "Method 6C")]
    Method6C,

    [Choice("10", "Method 10 (CO)", "Method 10")]
    Method10,

    [Choice("3A", "Method 3A (O2, CO2)", "Method 3A")]
    Method3A,

    [Choice("20", "Method 20 (turbines)", "Method 20")]
    Method20,
}

public sealed record GasResponses(
    [Field("Certified value")] double Certified,
    [Field("Direct response", "", Allowed.Any)] double Direct,
    [Field("System response before the run", "", Allowed.Any)] double Pre,
    [Field("System response after the run", "", Allowed.Any)] double Post
);

public sealed record AnalyzerRunInput(
    [Field("Calibration span", "", Allowed.Positive, Help = "The high-level gas: ppm, or percent for Method 3A.")]
        double CalibrationSpan,
    [Field("Run average", "", Allowed.Any)] double Average,
    [Field("Low-level gas")] GasResponses Low,
    [Field("Upscale gas")] GasResponses Upscale,
    [Field("Method")] InstrumentalMethod Method = InstrumentalMethod.Method7E,
    [Field("Dilution system", Help = "Enter the 3-point system calibration as the direct response.", Rare = true)]
        bool Dilution = false,
    [Field("Edition", Rare = true)] MethodEdition Edition = MethodEdition.InForce,
    [Field("2003: concentration equal to the standard", "ppm", Allowed.Positive, Rare = true)]
        double? StandardConcentration = null,
    [Field("2003: analyzer's upper range limit", "", Allowed.Positive, Rare = true)] double? UpperRangeLimit = null,
    [Field("2003: NO2 concentration", "ppm", Rare = true)] double? NitrogenDioxide = null,
    [Field("2003: converter efficiency", "%", Allowed.Percent, Rare = true)] double? ConverterEfficiency = null
);

/// <summary>Percent of the calibration span; under the 2003 proposal, of the divisors that its steps show.</summary>
public sealed record GasChecks(
    [Field("Calibration error", "%", Decimals = 2)] double CalibrationError,
    [Field("Bias before the run", "%", Decimals = 2)] double PreBias,
    [Field("Bias after the run", "%", Decimals = 2)] double PostBias,
    [Field("Drift", "%", Decimals = 2)] double? Drift
);

/// <summary>The 2003 proposal has no drift test and no correction: its concentration is the run average.</summary>
public sealed record AnalyzerRunResult(
    [Field("Low-level gas")] GasChecks Low,
    [Field("Upscale gas")] GasChecks Upscale,
    [Field("Concentration to report")] double CorrectedConcentration,
    [Field("Drift within its limit")] bool? DriftPassed,
    [Field("Run valid")] bool RunValid,
    [Field("Uncertainty interval, lower end")] double? UncertaintyLow = null,
    [Field("Uncertainty interval, upper end")] double? UncertaintyHigh = null
);
