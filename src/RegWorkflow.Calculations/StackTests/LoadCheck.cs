namespace RegWorkflow.Calculations.StackTests;

public enum LoadCondition
{
    [Choice("capacity", "Stack test at 90 to 100% of capacity", "stack-test")]
    Capacity,

    [Choice("maximum-emissions", "Stack test at the rate of maximum emissions")]
    MaximumEmissions,

    [Choice("agreed", "Stack test at conditions agreed at the pre-test meeting")]
    Agreed,

    [Choice("rata", "RATA at 50% of capacity or more")]
    Rata,
}

public sealed record LoadCheckInput(
    [Field("Operating condition")] LoadCondition Condition,
    [Field("Maximum production rate or rated capacity", "", Allowed.Positive)] double Capacity,
    [Field("Production rate in each run", MaxCount = 100, Help = "In the units of the capacity.")]
        IReadOnlyList<double> Rates,
    [Field("Run numbers", MinCount = 0, MaxCount = 100, Help = "Only where they are not 1, 2, 3.")]
        IReadOnlyList<double>? RunNumbers = null
);

public sealed record LoadCheckResult(
    [Field("Load in each run", "% of capacity", Decimals = 1)] IReadOnlyList<double> PercentOfCapacity,
    [Field("Mean load", "% of capacity", Decimals = 1)] double MeanPercent,
    [Field("Passed")] bool? Passed
);

public static class LoadCheck
{
    internal const string Citation = "Env-A 802.10";

    public static Worked<LoadCheckResult> Calculate(LoadCheckInput input)
    {
        const string Unit = "% of capacity";
        var work = Working.Begin(input, Citation);
        work.Cite += input.Condition switch
        {
            LoadCondition.Capacity => "(a)(1)",
            LoadCondition.MaximumEmissions => "(a)(2)",
            LoadCondition.Agreed => "(a)(3)",
            _ => "(b)(1)",
        };
        var assessed = input.Condition is LoadCondition.Capacity or LoadCondition.Rata;
        List<double> loads = [.. input.Rates.Select(Load)];
        var result = new LoadCheckResult(loads, work.Mean("Mean load", loads, Unit), assessed ? work.AllMet : null);
        work.NoteIf(!assessed, "The rule sets no percentage for this operating condition.");
        var range = string.Join(
            " to ",
            new[] { loads.Min(), loads.Max() }.Select(load => Figures.Fixed(load, 1)).Distinct()
        );
        return work.Finish(result, $"The load was {range}% of capacity.", result.Passed);

        double Load(double rate, int index)
        {
            var label = Figures.Text(
                $"Load in run {(index < input.RunNumbers?.Count ? input.RunNumbers[index] : index + 1)}"
            );
            var load = work.Step(
                label,
                "rate / capacity × 100",
                $"{rate} / {input.Capacity} × 100",
                rate / input.Capacity * 100,
                Unit
            );
            if (assessed)
            {
                var isRata = input.Condition is LoadCondition.Rata;
                work.Check(label, isRata ? Criterion.AtLeast(load, 50, Unit) : Criterion.Between(load, 90, 100, Unit));
            }

            return load;
        }
    }
}
