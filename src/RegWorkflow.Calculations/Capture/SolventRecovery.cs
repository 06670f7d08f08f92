namespace RegWorkflow.Calculations.Capture;

public sealed record SolventUse(
    [Field("Weight used", "lb")] double Pounds,
    [Field("VOC by weight", "fraction", Allowed.Fraction)] double VocWeightFraction,
    [Field("Ink, coating or solvent")] string? Name = null
);

public sealed record SolventRecoveryInput(
    [Field("Length of the period", "h", Allowed.Positive)] double Hours,
    [Field("Used on all lines that vent to the system")] IReadOnlyList<SolventUse> Materials,
    [Field("VOC solvent recovered", "lb")] double RecoveredPounds,
    [Field("Required overall efficiency", "%", Allowed.Percent)] double? Required = null,
    [Field("The department approved a period longer than 24 hours")] bool PeriodApproved = false
);

public sealed record SolventRecoveryResult(
    [Field("Liquid VOC input", "lb")] double InputPounds,
    [Field("Overall control", "%", Decimals = 2)] double OverallControl,
    [Field("Passed")] bool? Passed
);

public static class SolventRecovery
{
    /// <summary>The longest period that the department can approve, Env-A 805.06(b)(2)a.2.</summary>
    public const int LongestPeriodDays = 30;

    internal const string Citation = "Env-A 805.02(s), 805.06";

    public static Worked<SolventRecoveryResult> Calculate(SolventRecoveryInput input)
    {
        var work = Working.Begin(input, Citation);
        Refuse.If(Limit.Below(input.Hours, 24), "hours", "must be at least 24 (Env-A 805.06(a)).");
        Refuse.If(
            Limit.Above(input.Hours, LongestPeriodDays * 24),
            "hours",
            $"must be at most {LongestPeriodDays} days (Env-A 805.06(b)(2))."
        );
        work.NoteIf(
            Limit.Above(input.Hours, 24) && !input.PeriodApproved,
            "A period longer than 24 hours needs the department's approval (Env-A 805.06(b)(2))."
        );
        var used = work.SumOfProducts(
            "Liquid VOC input",
            "Σ weight × VOC fraction",
            input.Materials.Select(use => (use.Pounds, use.VocWeightFraction)),
            "lb"
        );
        Refuse.If(used == 0, "materials", "hold no VOC.");
        var control = work.Step(
            "Overall control",
            "recovered / input × 100",
            $"{input.RecoveredPounds} / {used} × 100",
            input.RecoveredPounds / used * 100,
            "%"
        );
        work.NoteIf(
            Limit.Above(control, 100),
            "More was recovered than used. Check for solvent carried over from an earlier period."
        );
        var passed = work.AtLeast("Overall control", control, input.Required, "%");
        work.NoteIf(passed == false, "Report this rate to the department within 7 days (Env-A 805.06(d)).");
        return work.FinishOnLimit(
            new SolventRecoveryResult(used, control, passed),
            $"The overall control is {control:2}%.",
            passed
        );
    }
}
