namespace RegWorkflow.Calculations.Opacity;

public sealed record OpacityDesignInput(
    [Field("Peak spectral response", "nm", Allowed.Positive)] double PeakResponse,
    [Field("Mean spectral response", "nm", Allowed.Positive)] double MeanResponse,
    [Field("Response above 700 nm", "% of peak", Allowed.Percent)] double ResponseAbove700,
    [Field("Response below 400 nm", "% of peak", Allowed.Percent)] double ResponseBelow400,
    [Field("Total angle of view", "°", Allowed.Positive, Max = 180)] double AngleOfView,
    [Field("Total angle of projection", "°", Allowed.Positive, Max = 180)] double AngleOfProjection,
    [Field("The alignment sight shows a 2% misalignment")] bool AlignmentSightPassed,
    [Field("Unit tested for design", Help = "Its serial number, and the month and year it was made.")]
        string? UnitTested = null,
    [Field("Month and year the installed unit was made")] string? Manufactured = null,
    [Field("Slotted part of a slotted tube", "% of path", Allowed.Percent, Rare = true)] double? SlottedPercent = null,
    [Field("Edition", Rare = true)] SpecificationEdition Edition = SpecificationEdition.InForce,
    [Field(
        "Widest angle allowed",
        "°",
        Allowed.Positive,
        Rare = true,
        Help = "Otherwise 4°, and 5° under the 1991 text."
    )]
        double? AngleLimit = null
);

public sealed record OpacityDesignResult([Field("Passed")] bool Passed);

public static class OpacityDesign
{
    internal const string Citation = $"{Cfr.Ps1} §13.1";

    public static Worked<OpacityDesignResult> Calculate(OpacityDesignInput input)
    {
        var old = input.Edition is SpecificationEdition.Of1991;
        var work = Working.Begin(input, old ? $"{Cfr.Ps1} §5.1" : Citation, input.Edition.Name());
        work.NoteIf(
            !old,
            "The design limits in force are those of ASTM D6216, and are not checked against its text. The manufacturer's certificate of conformance governs."
        );
        var angle = input.AngleLimit ?? (old ? 5 : 4);
        work.Check("Peak spectral response", Criterion.Between(input.PeakResponse, 500, 600, "nm"));
        work.Check("Mean spectral response", Criterion.Between(input.MeanResponse, 500, 600, "nm"));
        work.Check("Response above 700 nm", Criterion.Below(input.ResponseAbove700, 10, "% of peak"));
        work.Check("Response below 400 nm", Criterion.Below(input.ResponseBelow400, 10, "% of peak"));
        work.Check("Angle of view", Criterion.AtMost(input.AngleOfView, angle, "°"));
        work.Check("Angle of projection", Criterion.AtMost(input.AngleOfProjection, angle, "°"));
        work.Confirm("Optical alignment sight", input.AlignmentSightPassed);
        work.AtLeast("Slotted tube", input.SlottedPercent, 90, "% of path");
        return work.FinishOnChecks(
            new OpacityDesignResult(work.AllMet),
            $"The monitor meets these design specifications."
        );
    }
}
