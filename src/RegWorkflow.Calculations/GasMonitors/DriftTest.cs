namespace RegWorkflow.Calculations.GasMonitors;

public sealed record DriftTestInput(
    [Field("Specification")] Specification Specification,
    [Field("Span", "", Allowed.Positive, Help = "In the units of the readings.")] double Span,
    [Field("Daily checks", MinCount = DriftDays.Count, MaxCount = DriftDays.Count)] IReadOnlyList<DriftDay> Days,
    [Field("Part 75 parameter", Rare = true)] Part75Parameter? Parameter = null,
    [Field("Part 75: flow readings are in inches of water", Rare = true)] bool DifferentialPressure = false,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce
);

/// <summary>The 7-day calibration drift test of a gas monitor.</summary>
public static class DriftTest
{
    internal const string Citation = $"{Cfr.Ps2} to PS-7; {Cfr.Part75A} §3.1";

    public static Worked<DriftTestResult> Calculate(DriftTestInput input)
    {
        var (specification, old) = (input.Specification, input.Edition is SpecificationEdition.Of1991);
        var work = Working.Begin(
            input,
            $"{specification.Citation()} §{Section(specification, old)}",
            input.Edition.Name()
        );
        Refuse.If(old && specification is Specification.Part75, "edition", "Part 75 has no 1991 edition.");
        Refuse.If(
            old && specification is Specification.Ps6,
            "specification",
            "the 1991 text of PS-6 needs the average potential value: use flow-drift."
        );
        var ofSpan = new DriftDays(DriftLimits.Of(specification), "% of span", _ => input.Span);
        var diluent = new DriftDays(DriftLimits.Of(Specification.Ps3), "% O2 or CO2", null);
        var rule = specification switch
        {
            Specification.Ps2 => ofSpan,
            Specification.Ps3 => diluent,
            Specification.Ps6 => DriftDays.OfFlowSensor,
            Specification.Part75 => Refuse.IfMissing(input.Parameter, "parameter", "for Part 75") switch
            {
                Part75Parameter.Diluent or Part75Parameter.Moisture => diluent,
                Part75Parameter.Flow => ofSpan with
                {
                    Limit = 3.0,
                    Alternative = input.DifferentialPressure ? (0.01, "in. H2O") : null,
                },
                _ => ofSpan with { Alternative = Limit.Below(input.Span, 200) ? (5, "ppm") : null },
            },
            _ => ofSpan with { MayExceed = 1 },
        };
        return rule.Assess(work, input.Days);
    }

    private static string Section(Specification specification, bool old) =>
        specification switch
        {
            Specification.Part75 => "3.1",
            Specification.Ps2 when old => "4.2",
            Specification.Ps4A when old => "2.4",
            _ when old => "2.2",
            Specification.Ps7 => "6.2",
            _ => "13.1",
        };
}
