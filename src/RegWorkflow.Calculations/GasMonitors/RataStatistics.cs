namespace RegWorkflow.Calculations.GasMonitors;

/// <summary>The statistics of the runs that a RATA uses.</summary>
internal sealed record RataStatistics(IReadOnlyList<RataRun> Runs)
{
    public double MeanReference { get; } = Runs.Average(run => run.Reference);

    public double MeanMonitor { get; } = Runs.Average(run => run.Monitor);

    public Differences Differences { get; } = new([.. Runs.Select(run => run.Reference - run.Monitor)]);

    public double? RelativeAccuracy => MeanReference > 0 ? Differences.Error / MeanReference * 100 : null;

    public Criterion? OfReference(double limit) =>
        RelativeAccuracy is { } percent ? Criterion.AtMost(percent, limit, "% of reference mean") : null;

    public Criterion? OfStandard(double? standard, double limit) =>
        standard is { } value ? Criterion.AtMost(Differences.Error / value * 100, limit, "% of standard") : null;

    public Criterion MeanDifference(double limit, string unit) =>
        Criterion.AtMost(Math.Abs(Differences.Mean), limit, $"{unit} mean difference");

    public Criterion WithConfidence(double limit, string unit) =>
        Criterion.AtMost(Differences.Error, limit, $"{unit} difference + CC");
}
