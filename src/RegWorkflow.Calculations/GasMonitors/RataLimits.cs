namespace RegWorkflow.Calculations.GasMonitors;

/// <summary>The relative accuracy that each specification allows. Any one of its criteria passes the test.</summary>
internal static class RataLimits
{
    public static Criterion?[] For(RataInput input, RataStatistics test)
    {
        var old = input.Edition is SpecificationEdition.Of1991;
        var ofReference = test.OfReference(input.LimitPercent ?? PercentOfReference(input.Specification));
        var inPpm = input.Unit is null || input.Unit.TrimStart().StartsWith("ppm", StringComparison.OrdinalIgnoreCase);
        var fivePpm = inPpm ? test.WithConfidence(5, "ppm") : null;

        // PS-2 and PS-6 divide by the standard when emissions are under half of it. From there up, 20% of the
        // reference mean is the wider limit, so trying both gives the same verdict.
        return input.Specification switch
        {
            Specification.Ps2 => [ofReference, test.OfStandard(input.Standard, Ps2PercentOfStandard(input))],
            Specification.Ps3 when old => [ofReference, test.WithConfidence(1.0, "% O2 or CO2")],
            Specification.Ps3 => [ofReference, test.MeanDifference(1.0, "% O2 or CO2")],
            Specification.Ps4 => [ofReference, test.OfStandard(input.Standard, 5)],
            Specification.Ps4A when old => [ofReference, fivePpm],
            Specification.Ps4A => [ofReference, test.OfStandard(input.Standard, 5), fivePpm],
            Specification.Part75 => [ofReference, Part75Rata.Alternative(input, test, RataFrequency.Semiannual)],
            _ => [ofReference, test.OfStandard(input.Standard, 10)],
        };
    }

    public static string Citation(Specification specification, SpecificationEdition edition) =>
        (specification, edition) switch
        {
            (Specification.Part75, _) => $"{Cfr.Part75A} §3.3",
            (Specification.Ps2, SpecificationEdition.Of1991) => $"{Cfr.Ps2} §4.3",
            (Specification.Ps4A, SpecificationEdition.Of1991) => $"{specification.Citation()} §2.5",
            (Specification.Ps6, SpecificationEdition.Of1991) => $"{specification.Citation()} §3.3",
            (_, SpecificationEdition.Of1991) => $"{specification.Citation()} §2.3",
            (Specification.Ps7, _) => $"{specification.Citation()} §6.3",
            _ => $"{specification.Citation()} §13.2",
        };

    public static string Citation(this Specification specification) =>
        specification is Specification.Part75 ? Cfr.Part75A : $"{Cfr.AppendixB}, {FieldChoice.For(specification).Name}";

    private static double PercentOfReference(Specification specification) =>
        specification is Specification.Ps4 or Specification.Ps4A or Specification.Part75 ? 10 : 20;

    private static double Ps2PercentOfStandard(RataInput input)
    {
        if (!FieldChoice.Same(input.Pollutant, "SO2") || input.Standard is not { } standard)
        {
            return 10;
        }

        var (low, high) =
            FieldChoice.Same(input.Unit, "ng/J") ? (86, 130)
            : IsLbPerMMBtu(input.Unit) ? (0.20, 0.30)
            : (0, 0);
        return Limit.Below(standard, low) ? 20
            : Limit.AtMost(standard, high) ? 15
            : 10;
    }

    private static bool IsLbPerMMBtu(string? unit) =>
        FieldChoice.Same(unit, "lb/MMBtu")
        || FieldChoice.Same(unit, "lbs/MMBtu")
        || FieldChoice.Same(unit, "lb/million Btu");
}
