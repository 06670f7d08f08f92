namespace RegWorkflow.Calculations.InstrumentalMethods;

/// <summary>The limits of Method 7E §13, which Methods 3A, 6C, 10 and 20 share.</summary>
internal static class AnalyzerLimits
{
    public const double CalibrationErrorPercent = 2.0;
    public const double BiasPercent = 5.0;
    public const double DriftPercent = 3.0;

    /// <summary>The alternative to each of them: ppm, or percent O2 or CO2 under Method 3A.</summary>
    private const double Absolute = 0.5;

    public static string Unit(this InstrumentalMethod method) => method is InstrumentalMethod.Method3A ? "%" : "ppm";

    public static string Citation(this InstrumentalMethod method) =>
        method is InstrumentalMethod.Method7E
            ? Cfr.Method7E
            : $"{Cfr.Method} {FieldChoice.For(method).Name} (by Method 7E)";

    public static (double Percent, bool Met) CalibrationError(
        this Working work,
        string gas,
        (double Direct, double Certified) pair,
        (double Span, InstrumentalMethod Method) analyzer
    )
    {
        work.Cite = $"{Cfr.Method7E} §13.1, Eq. 7E-1";
        return work.OfSpan(
            $"{gas}: calibration error",
            "ACE = (Cdir − Cv) / CS × 100",
            pair,
            analyzer,
            CalibrationErrorPercent
        );
    }

    /// <summary>Shows a difference as a percentage of span, and holds it to that limit or the absolute one.</summary>
    public static (double Percent, bool Met) OfSpan(
        this Working work,
        string label,
        string equation,
        (double Response, double Against) pair,
        (double Span, InstrumentalMethod Method) analyzer,
        double limit
    )
    {
        var difference = pair.Response - pair.Against;
        var percent = work.Step(
            label,
            equation,
            $"({pair.Response} − {pair.Against}) / {analyzer.Span} × 100",
            difference / analyzer.Span * 100,
            "% of span"
        );
        return (percent, work.Within(label, percent, limit, difference, analyzer.Method));
    }

    public static bool Within(
        this Working work,
        string label,
        double percent,
        double limit,
        double difference,
        InstrumentalMethod method
    ) =>
        work.Check(
            label,
            Criterion.AtMost(Math.Abs(percent), limit, "% of span"),
            Criterion.AtMost(
                Math.Abs(difference),
                Absolute,
                method is InstrumentalMethod.Method3A ? "% O2 or CO2" : "ppm"
            )
        );
}
