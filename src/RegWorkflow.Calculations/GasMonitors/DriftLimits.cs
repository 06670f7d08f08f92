namespace RegWorkflow.Calculations.GasMonitors;

/// <summary>The calibration drift that each performance specification allows, alike in force and in 1991.</summary>
internal static class DriftLimits
{
    /// <summary>PS-1 §13.3(6), in percent opacity.</summary>
    public const double Opacity = 2;

    /// <summary>Percent of span; for PS-3 percent O2 or CO2, and for PS-6 percent of the high-level reference.</summary>
    public static double Of(Specification specification) =>
        specification switch
        {
            Specification.Ps2 or Specification.Part75 => 2.5,
            Specification.Ps3 => 0.5,
            Specification.Ps6 => 3,
            _ => 5,
        };
}
