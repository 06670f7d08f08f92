using MathNet.Numerics.Statistics;

namespace RegWorkflow.Calculations.StackTests;

public sealed record EmissionRateChangeInput(
    [Field(
        "Emission rates before the change",
        MinCount = 2,
        MaxCount = 20_000,
        Help = "Test runs, or a monitor's averages."
    )]
        IReadOnlyList<double> Before,
    [Field("Emission rates after the change", MinCount = 2, MaxCount = 20_000)] IReadOnlyList<double> After
);

public sealed record EmissionRateChangeResult(
    [Field("Mean before")] double MeanBefore,
    [Field("Mean after")] double MeanAfter,
    [Field("Pooled standard deviation")] double PooledDeviation,
    [Field("Test statistic t", Decimals = 3)] double T,
    [Field("Degrees of freedom")] int DegreesOfFreedom,
    [Field("Critical value t′", Decimals = 3)] double CriticalT,
    [Field("The emission rate has increased")] bool Increased
);

/// <summary>Student's t test of whether a change to a facility raised its emission rate.</summary>
public static class EmissionRateChange
{
    internal const string Citation = "40 CFR 60, App. C";

    public static Worked<EmissionRateChangeResult> Calculate(EmissionRateChangeInput input)
    {
        var work = Working.Begin(input, Citation);
        var (na, nb) = (input.Before.Count, input.After.Count);
        work.NoteIf(na != nb, "Section 2.1 asks for sets of equal size; these are not.");
        var (ea, va) = Describe(work, "before", input.Before);
        var (eb, vb) = Describe(work, "after", input.After);
        Refuse.If(
            input.Before.Distinct().Count() == 1 && input.After.Distinct().Count() == 1,
            "before",
            "the rates vary neither before nor after the change, so t cannot be found."
        );

        var freedom = na + nb - 2;
        var pooled = work.Step(
            "Pooled standard deviation",
            "Sp = √[((na − 1) × Sa² + (nb − 1) × Sb²) / (na + nb − 2)]",
            $"√[({na - 1} × {va} + {nb - 1} × {vb}) / {freedom}]",
            Math.Sqrt(((na - 1) * va + (nb - 1) * vb) / freedom),
            cite: $"{Citation}, Eq. 3"
        );
        var t = work.Step(
            "Test statistic",
            "t = (Eb − Ea) / (Sp × √(1 / na + 1 / nb))",
            $"({eb} − {ea}) / ({pooled} × √(1 / {na} + 1 / {nb}))",
            (eb - ea) / (pooled * Math.Sqrt(1.0 / na + 1.0 / nb)),
            cite: $"{Citation}, Eq. 4"
        );
        work.Cite = $"{Citation} §4.1, Table 1";
        var critical = work.Step(
            "Critical value",
            "t′ at 95% confidence",
            $"t(0.95, {freedom} degrees of freedom)",
            Student.T(0.95, freedom)
        );
        var increased = !work.Check("No significant increase", Criterion.AtMost(t, critical, ""));
        return work.Finish(
            new EmissionRateChangeResult(ea, eb, pooled, t, freedom, critical, increased),
            $"{(increased ? "The emission rate has increased" : "No increase is shown")} at 95% confidence: t is {t:3} against {critical:3}.",
            !increased
        );
    }

    private static (double Mean, double Variance) Describe(Working work, string when, IReadOnlyList<double> rates)
    {
        work.Cite = $"{Citation}, Eq. 1 and 2";
        var mean = work.Mean($"Mean {when}", rates);
        var squares = rates.Select(FormattableString (rate) => $"({rate} − {mean})²");
        return (
            mean,
            work.Step(
                $"Variance {when}",
                "S² = Σ(Ei − E)² / (n − 1)",
                $"({squares}) / {rates.Count - 1}",
                rates.Variance()
            )
        );
    }
}
