using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace RegWorkflow.Calculations;

/// <summary>The mean of a set of differences and its 95% confidence coefficient, alike in PS-1, PS-2 and Part 75.</summary>
internal sealed record Differences(IReadOnlyList<double> Values)
{
    public double Mean { get; } = Values.Average();

    public double Deviation { get; } = Values.StandardDeviation();

    public double T { get; } = Student.T(0.975, Values.Count - 1);

    public double Confidence => T * Deviation / Math.Sqrt(Values.Count);

    public double Error => Math.Abs(Mean) + Confidence;

    /// <summary>Writes the three steps, citing the mean, deviation and coefficient in that order.</summary>
    public void Show(Working work, string prefix, string unit, params string[] equations)
    {
        var (n, sum, squares) = (Values.Count, Values.Sum(), Values.Sum(d => d * d));
        work.Step(Label("Mean difference"), "dm = Σd / n", $"({Values}) / {n}", Mean, unit, equations[0]);
        work.Step(
            Label("Standard deviation"),
            "Sd = √[(Σd² − (Σd)² / n) / (n − 1)]",
            $"√[({squares} − {sum}² / {n}) / {n - 1}]",
            Deviation,
            unit,
            equations[1]
        );
        work.Step(
            Label("Confidence coefficient"),
            "CC = t(0.975) × Sd / √n",
            $"{T} × {Deviation} / √{n}",
            Confidence,
            unit,
            equations[2]
        );

        string Label(string label) => prefix is "" ? label : $"{prefix}: {label.ToLowerInvariant()}";
    }
}

internal static class Student
{
    /// <summary>Student's t to three decimals, as the rules' tables print it.</summary>
    public static double T(double probability, int degreesOfFreedom) =>
        Figures.Round(StudentT.InvCDF(0, 1, degreesOfFreedom, probability), 3);
}
