namespace RegWorkflow.Calculations.Opacity;

public sealed record OpacityAuditInput(
    [Field("The optical alignment is correct")] bool Aligned,
    [Field("Monitor path length", "ft", Allowed.Positive)] double MonitorPathLength,
    [Field("Outlet path length", "ft", Allowed.Positive, Help = OpacityCalibration.OutletHelp)] double OutletPathLength,
    [Field("Low, mid and high attenuators", MinCount = 3, MaxCount = 10, Help = "At least three readings each.")]
        IReadOnlyList<Attenuator> Attenuators,
    [Field("Zero compensation", "% opacity", Allowed.Any, Help = "Only for a monitor that compensates by itself.")]
        double? ZeroCompensation = null,
    [Field("Reading of the empty audit device", "% opacity", Allowed.Any)] double? AuditDeviceZero = null
);

/// <summary>The quarterly performance audit of an opacity monitor.</summary>
public static class OpacityAudit
{
    internal const string Citation = $"Env-A 808.10; {Cfr.Procedure3} §10.2, §10.4(3)";

    public static Worked<OpacityCalibrationResult> Calculate(OpacityAuditInput input)
    {
        var work = Working.Begin(input, Citation);
        work.Cite = $"{Cfr.Procedure3} §10.2(2)";
        work.AtMost("Reading of the empty audit device", Size(input.AuditDeviceZero), 1, OpacityCalibration.Unit);
        work.Cite = $"{Cfr.Procedure3} §10.4(3)";
        work.Confirm("Optical alignment", input.Aligned);
        work.AtMost("Zero compensation", Size(input.ZeroCompensation), 4, OpacityCalibration.Unit);
        return OpacityCalibration.Assess(work, new(input.MonitorPathLength, input.OutletPathLength, input.Attenuators));
    }

    private static double? Size(double? value) => value is { } signed ? Math.Abs(signed) : null;
}
