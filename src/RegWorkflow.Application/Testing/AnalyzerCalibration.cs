using System.Text.Json.Serialization;

namespace RegWorkflow.Application.Testing;

/// <summary>The three gases of the calibration error test. The high one is the calibration span.</summary>
public sealed class AnalyzerCalibration
{
    public CalibrationCylinder Low { get; set; } = new() { Certified = 0 };

    public CalibrationCylinder Mid { get; set; } = new();

    public CalibrationCylinder High { get; set; } = new();

    public bool UpscaleIsHigh { get; set; }

    public bool Dilution { get; set; }

    [JsonIgnore]
    public IReadOnlyList<(string Level, CalibrationCylinder Gas)> Levels =>
        [("Low", Low), ("Mid", Mid), ("High", High)];
}

public sealed class CalibrationCylinder
{
    public string Id { get; set; } = "";

    public double? Certified { get; set; }

    public double? Direct { get; set; }
}
