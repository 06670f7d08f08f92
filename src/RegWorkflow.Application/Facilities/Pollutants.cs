namespace RegWorkflow.Application.Facilities;

/// <summary>The spellings that limits, monitors, tests and records share. They are stored, so they never change.</summary>
public static class Pollutants
{
    public const string NOx = "NOx";
    public const string CO = "CO";
    public const string SO2 = "SO2";
    public const string Voc = "VOC";
    public const string Opacity = "Opacity";
    public const string O2 = "O2";
    public const string CO2 = "CO2";
    public const string Flow = "Flow";
    public const string Moisture = "Moisture";
    public const string FuelFlow = "Fuel flow";

    public static IReadOnlyList<string> Names { get; } =
    [NOx, CO, SO2, Voc, "PM", Opacity, "NH3", "HCl", "HF", "Hg", "TRS", "H2S"];

    /// <summary>What a monitor can measure: the pollutants, and what puts them into a standard's units.</summary>
    public static IReadOnlyList<string> Monitored { get; } = [.. Names, O2, CO2, Flow, Moisture, FuelFlow];

    /// <summary>What a new monitor starts with: the usual unit, and its specification in 40 CFR 60 Appendix B.</summary>
    public static (string Unit, string Specification) UsualFor(string parameter) =>
        parameter switch
        {
            Opacity => ("%", "PS-1"),
            NOx or SO2 => ("ppm", "PS-2"),
            O2 or CO2 => ("%", "PS-3"),
            CO => ("ppm", "PS-4"),
            "TRS" => ("ppm", "PS-5"),
            Flow => ("scfh", "PS-6"),
            "H2S" => ("ppm", "PS-7"),
            Moisture => ("%", ""),
            _ => ("", ""),
        };
}
