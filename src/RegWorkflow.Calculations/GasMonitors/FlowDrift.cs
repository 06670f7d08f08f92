namespace RegWorkflow.Calculations.GasMonitors;

public sealed record FlowDriftInput(
    [Field("Daily checks", MinCount = DriftDays.Count, MaxCount = DriftDays.Count)] IReadOnlyList<DriftDay> Days,
    [Field("The analyzer measures temperature", Help = "Enter absolute temperatures, in °R or K.")]
        bool Temperature = false,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce,
    [Field("1991: average potential value", "", Allowed.Positive, Rare = true)] double? AveragePotential = null
);

/// <summary>The drift of one analyzer of a flow rate sensor.</summary>
public static class FlowDrift
{
    internal const string Citation = $"{Cfr.AppendixB}, PS-6";

    public static Worked<DriftTestResult> Calculate(FlowDriftInput input)
    {
        if (input.Edition is SpecificationEdition.InForce)
        {
            return DriftDays.OfFlowSensor.Assess(Working.Begin(input, $"{Citation} §13.1"), input.Days);
        }

        var work = Working.Begin(input, $"{Citation} §3.2", Editions.Of1991);
        var potential = Refuse.IfMissing(input.AveragePotential, "averagePotential", "under the 1991 text");
        var basis = work.Step("Basis", "1.25 × average potential value", $"1.25 × {potential}", 1.25 * potential);
        return new DriftDays(input.Temperature ? 1.5 : DriftLimits.Of(Specification.Ps6), "% of basis", _ =>
            basis
        ).Assess(work, input.Days);
    }
}
