namespace RegWorkflow.Calculations.StackGas;

public sealed record VelocityPoint(
    [Field("Velocity head (Δp)", "in. H2O")] double DeltaP,
    [Field("Stack temperature", "°F", Allowed.Any)] double TemperatureF
);

public sealed record StackFlowInput(
    [Field("O2, dry", "%", Allowed.Percent)] double OxygenDry,
    [Field("CO2, dry", "%", Allowed.Percent)] double CarbonDioxideDry,
    [Field("Moisture", "fraction", Allowed.Fraction)] double MoistureFraction,
    [Field("Barometric pressure", "in. Hg", Allowed.Positive, Max = 40)] double BarometricInHg,
    [Field("Static pressure", "in. H2O", Allowed.Any)] double StaticInH2O,
    [Field("Pitot tube coefficient", "", Allowed.Positive, Max = 2)] double PitotCoefficient,
    [Field("Stack area", "ft²", Allowed.Positive)] double AreaSquareFeet,
    [Field("Traverse points")] IReadOnlyList<VelocityPoint> Points
);

public sealed record StackFlowResult(
    [Field("Molecular weight, dry", "lb/lb-mole")] double DryMolecularWeight,
    [Field("Molecular weight, wet", "lb/lb-mole")] double WetMolecularWeight,
    [Field("Velocity", "ft/s")] double VelocityFps,
    [Field("Flow, actual", "acfm")] double ActualCfm,
    [Field("Flow, wet standard", "scfh")] double WetScfh,
    [Field("Flow, dry standard", "scfh")] double DryScfh
);

public static class StackFlow
{
    internal const string Citation = $"{Cfr.Method} 2 §12";
    internal const double Rankine = 460;

    public static Worked<StackFlowResult> Calculate(StackFlowInput input)
    {
        var work = Working.Begin(input, Citation);
        foreach (var (index, point) in input.Points.Index())
        {
            Refuse.If(point.TemperatureF <= -Rankine, $"points[{index}].temperatureF", "must be above absolute zero.");
        }

        var (moisture, area, cp, n) = (
            input.MoistureFraction,
            input.AreaSquareFeet,
            input.PitotCoefficient,
            input.Points.Count
        );
        var weight = MolecularWeight.Show(work, input.OxygenDry, input.CarbonDioxideDry, moisture);
        var ps = work.Step(
            "Stack pressure",
            "Ps = Pbar + Pg / 13.6",
            $"{input.BarometricInHg} + {input.StaticInH2O} / 13.6",
            input.BarometricInHg + input.StaticInH2O / 13.6,
            "in. Hg"
        );
        Refuse.If(ps <= 0, "staticInH2O", "leaves no absolute pressure in the stack.");
        var temperatures = input.Points.Select(point => point.TemperatureF);
        var ts = work.Step(
            "Stack temperature",
            "Ts = Σt / n + 460",
            $"({temperatures}) / {n} + 460",
            temperatures.Average() + Rankine,
            "°R"
        );
        var root = work.Step(
            "Mean root of the velocity heads",
            "Σ√Δp / n",
            $"({input.Points.Select(FormattableString (point) => $"√{point.DeltaP}")}) / {n}",
            input.Points.Average(point => Math.Sqrt(point.DeltaP))
        );
        var velocity = work.Step(
            "Velocity",
            "vs = 85.49 × Cp × mean √Δp × √(Ts / (Ps × Ms))",
            $"85.49 × {cp} × {root} × √({ts} / ({ps} × {weight.Wet}))",
            85.49 * cp * root * Math.Sqrt(ts / (ps * weight.Wet)),
            "ft/s",
            $"{Citation}.6"
        );

        work.Cite = $"{Citation}.7";
        var actual = work.Step(
            "Flow, actual",
            "60 × vs × A",
            $"60 × {velocity} × {area}",
            60 * velocity * area,
            "acfm"
        );
        var wet = work.Step(
            "Flow, wet standard",
            "Qw = 3600 × vs × A × (528 / Ts) × (Ps / 29.92)",
            $"3600 × {velocity} × {area} × (528 / {ts}) × ({ps} / 29.92)",
            3600 * velocity * area * (528 / ts) * (ps / 29.92),
            "scfh"
        );
        var dry = work.Step(
            "Flow, dry standard",
            "Qd = Qw × (1 − Bws)",
            $"{wet} × (1 − {moisture})",
            wet * (1 - moisture),
            "scfh"
        );
        return work.Finish(
            new StackFlowResult(weight.Dry, weight.Wet, velocity, actual, wet, dry),
            $"{velocity:2} ft/s; {wet:0} scfh wet; {dry:0} scfh dry."
        );
    }
}
