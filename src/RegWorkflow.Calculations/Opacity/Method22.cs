namespace RegWorkflow.Calculations.Opacity;

public sealed record ObservationPeriod(
    [Field("Time observed", "s", Allowed.Positive)] double ObservedSeconds,
    [Field("Time with visible emissions", "s")] double EmissionSeconds
);

public sealed record Method22Input(
    [Field("Periods between rest breaks")] IReadOnlyList<ObservationPeriod> Periods,
    [Field("Observation period that the subpart requires", "min", Allowed.Positive)] double? RequiredMinutes = null,
    [Field("Limit on the frequency", "%", Allowed.Percent)] double? LimitPercent = null,
    [Field("Limit on the time with emissions", "min")] double? LimitMinutes = null
);

public sealed record Method22Result(
    [Field("Time observed", "s")] double ObservedSeconds,
    [Field("Time with visible emissions", "s")] double EmissionSeconds,
    [Field("Emission frequency", "%", Decimals = 1)] double Frequency,
    [Field("Passed")] bool? Passed
);

public static class Method22
{
    internal const string Citation = $"Env-A 807.03; {Cfr.Method} 22 §12";

    public static Worked<Method22Result> Calculate(Method22Input input)
    {
        var work = Working.Begin(input, Citation);
        foreach (var (index, period) in input.Periods.Index())
        {
            Refuse.If(
                period.EmissionSeconds > period.ObservedSeconds,
                $"periods[{index}].emissionSeconds",
                "cannot be more than the time observed."
            );
        }

        var observed = work.Sum("Time observed", input.Periods.Select(period => period.ObservedSeconds), "s");
        var emitting = work.Sum(
            "Time with visible emissions",
            input.Periods.Select(period => period.EmissionSeconds),
            "s"
        );
        Refuse.If(Limit.Below(observed, 6 * 60), "periods", "must add up to at least 6 minutes (§11.4.2).");
        work.NoteIf(
            input.Periods.Any(period => period.ObservedSeconds > 20 * 60),
            "The observer must rest after every 15 to 20 minutes (§11.4.3)."
        );
        var basis = Math.Max(observed, input.RequiredMinutes * 60 ?? 0);
        work.NoteIf(
            basis > observed,
            "The observation is shorter than the period required, which is therefore the divisor."
        );
        var frequency = work.Step(
            "Emission frequency",
            "emission time / period × 100",
            $"{emitting} / {basis} × 100",
            emitting / basis * 100,
            "%"
        );
        work.AtMost("Emission frequency", frequency, input.LimitPercent, "%");
        work.AtMost("Time with visible emissions", emitting / 60, input.LimitMinutes, "min");
        return work.Finish(
            new Method22Result(observed, emitting, frequency, work.Outcome),
            $"Emissions were visible {frequency:1}% of the time.",
            work.Outcome
        );
    }
}
