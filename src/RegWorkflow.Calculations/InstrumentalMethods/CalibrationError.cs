namespace RegWorkflow.Calculations.InstrumentalMethods;

public sealed record CalibrationGas(
    [Field("Certified value")] double Certified,
    [Field("Direct response", "", Allowed.Any)] double Response,
    [Field("Cylinder")] string? Cylinder = null,
    [Field("Expires")] DateOnly? Expires = null
);

public sealed record CalibrationErrorInput(
    [Field("Low-level gas")] CalibrationGas Low,
    [Field("Mid-level gas")] CalibrationGas Mid,
    [Field("High-level gas")] CalibrationGas High,
    [Field("Method")] InstrumentalMethod Method = InstrumentalMethod.Method7E,
    [Field("Last day of testing", Help = "To check the gases' expiry.")] DateOnly? TestDate = null,
    [Field("Edition", Rare = true)] MethodEdition Edition = MethodEdition.InForce,
    [Field("2003: analyzer's upper range limit", "", Allowed.Positive, Rare = true)] double? UpperRangeLimit = null
);

/// <summary>Percent of the calibration span; under the 2003 proposal, of the divisors that its steps show.</summary>
public sealed record CalibrationErrorResult(
    [Field("Calibration error, low", "%", Decimals = 2)] double Low,
    [Field("Calibration error, mid", "%", Decimals = 2)] double Mid,
    [Field("Calibration error, high", "%", Decimals = 2)] double High,
    [Field("Passed")] bool Passed
);

/// <summary>The three-point test of an analyzer, with the ranges and expiry of its gases.</summary>
public static class CalibrationError
{
    internal const string Citation = $"{Cfr.Method7E} §3.3, §13.1";

    public static Worked<CalibrationErrorResult> Calculate(CalibrationErrorInput input)
    {
        var proposed = input.Edition is MethodEdition.Proposed2003;
        var source = proposed ? Cfr.Proposed7E : Cfr.Method7E;
        var work = Working.Begin(input, proposed ? source : input.Method.Citation(), input.Edition.Name());
        var span = input.High.Certified;
        Refuse.If(span == 0, "high.certified", "must be more than 0: it sets the calibration span.");

        work.Cite = $"{source} §{(proposed ? "7.1" : "3.3")}";
        work.Check(
            "Low-level gas: range",
            Criterion.Below(work.Share("Low-level gas", input.Low.Certified, span, "span"), 20, "% of span")
        );
        work.Check(
            "Mid-level gas: range",
            Criterion.Between(
                work.Share("Mid-level gas", input.Mid.Certified, span, "span"),
                proposed ? 20 : 40,
                proposed ? 70 : 60,
                "% of span"
            )
        );
        var (low, mid, high) = (
            Error("Low-level gas", input.Low),
            Error("Mid-level gas", input.Mid),
            Error("High-level gas", input.High)
        );
        return work.FinishOnChecks(
            new CalibrationErrorResult(low, mid, high, work.AllMet),
            $"The calibration errors are {low:2}%, {mid:2}% and {high:2}%."
        );

        double Error(string name, CalibrationGas gas)
        {
            if (gas.Expires is { } expires)
            {
                work.Cite = $"{source} §7.1";
                work.Confirm(
                    $"{name}: not expired",
                    Refuse.IfMissing(input.TestDate, "testDate", "to check a gas's expiry") <= expires
                );
            }

            return proposed
                ? ProposedAnalyzerRun
                    .CalibrationError(work, name, gas.Certified, gas.Response, input.UpperRangeLimit)
                    .Percent
                : work.CalibrationError(name, (gas.Response, gas.Certified), (span, input.Method)).Percent;
        }
    }
}
