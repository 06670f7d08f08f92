namespace RegWorkflow.Calculations.GasMonitors;

public sealed record SpanCheckInput(
    [Field("Span", "", Allowed.Positive, Help = "All values in the same unit, such as ppm.")] double Span,
    [Field("Zero or low-level reference")] double LowReference,
    [Field("High-level reference", "", Allowed.Positive)] double HighReference,
    [Field("Concentration equal to the standard", "", Allowed.Positive)] double? StandardConcentration = null,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce,
    [Field("1991: high-level value", "", Allowed.Positive, Rare = true)] double? HighLevelValue = null,
    [Field("1991: average potential of an uncontrolled emission", "", Allowed.Positive, Rare = true)]
        double? AveragePotential = null,
    [Field("1991: full scale of an analog recorder", "", Allowed.Positive, Rare = true)]
        double? RecorderFullScale = null,
    [Field("1991, PS-4A: high-level value of the high range", "ppm", Allowed.Positive, Rare = true)]
        double? HighRange = null
);

public sealed record SpanCheckResult(
    [Field("Zero or low-level reference", "%", Decimals = 1)] double LowPercent,
    [Field("High-level reference", "%", Decimals = 1)] double HighPercent,
    [Field("Span where no rule sets one")] double? DefaultSpan,
    [Field("Passed")] bool Passed
);

/// <summary>Whether a gas monitor's range and its daily reference values are what the specification asks for.</summary>
public static class SpanCheck
{
    internal const string Citation = $"{Cfr.Ps2} §3.11, §6.1.2";

    public static Worked<SpanCheckResult> Calculate(SpanCheckInput input)
    {
        var old = input.Edition is SpecificationEdition.Of1991;
        var work = Working.Begin(input, old ? $"{Cfr.Ps2} §4.1" : Citation, input.Edition.Name());
        var (basis, name) = old ? (HighLevelValue(work, input), "high-level value") : (input.Span, "span");
        var low = work.Share("Zero or low-level reference", input.LowReference, basis, name);
        var high = work.Share("High-level reference", input.HighReference, basis, name);
        work.Check("Zero or low-level reference", Criterion.Between(low, 0, 20, $"% of {name}"));
        work.Check("High-level reference", Criterion.Between(high, 50, 100, $"% of {name}"));
        double? usual =
            !old && input.StandardConcentration is { } standard
                ? work.Step("Span where no rule sets one", "about 2 × standard", $"2 × {standard}", 2 * standard)
                : null;
        return work.FinishOnChecks(
            new SpanCheckResult(low, high, usual, work.AllMet),
            $"The references lie at {low:1}% and {high:1}% of the {name}."
        );
    }

    private static double HighLevelValue(Working work, SpanCheckInput input)
    {
        const string Label = "High-level value";
        var value = Refuse.IfMissing(input.HighLevelValue, "highLevelValue", "under the 1991 text");
        if (input.AveragePotential is { } potential)
        {
            work.Check(Label, Criterion.Between(value / potential, 1.25, 2, "× average potential"));
        }
        else
        {
            var standard = Refuse.IfMissing(
                input.StandardConcentration,
                "standardConcentration",
                "unless the emission is uncontrolled"
            );
            work.Check(
                $"{Label}, from 1.5 × the standard to the span",
                Criterion.Between(value, 1.5 * standard, input.Span, "")
            );
        }

        if (input.RecorderFullScale is { } scale)
        {
            work.Check($"{Label} on the recorder", Criterion.Between(value / scale * 100, 90, 100, "% of full scale"));
        }

        if (input.HighRange is { } range)
        {
            work.Check("High range (PS-4A §2.1)", Criterion.AtLeast(range, 2000, "ppm"));
        }

        return value;
    }
}
