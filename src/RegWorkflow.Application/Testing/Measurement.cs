using System.Text.Json.Serialization;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.GasMonitors;

namespace RegWorkflow.Application.Testing;

/// <summary>One parameter over the runs of a test: a pollutant, a diluent, or one monitor at one load.</summary>
public sealed class Measurement
{
    public Guid Id { get; init; } = Guid.NewGuid();

    /// <summary>One of <see cref="Pollutants.Monitored"/>.</summary>
    public string Parameter { get; set; } = "";

    public string Unit { get; set; } = "";

    /// <summary>Tells two measurements of one parameter apart, such as "low load".</summary>
    public string Label { get; set; } = "";

    public List<TestRun> Runs { get; set; } = [];

    /// <summary>Without it, the values are taken as already corrected for bias.</summary>
    public AnalyzerCalibration? Calibration { get; set; }

    public LogColumn? ReferenceLog { get; set; }

    public LogColumn? MonitorLog { get; set; }

    /// <summary>The file and columns that the runs were last taken from.</summary>
    public string Source { get; set; } = "";

    public List<TestLimit> Limits { get; set; } = [];

    /// <summary>For the mass rate of a pollutant that Method 19 has no factor for.</summary>
    public double? MolecularWeight { get; set; }

    /// <summary>Null in a stack test, and for a gas that a RATA measures only to work out a rate.</summary>
    public RataTerms? Audit { get; set; }

    [JsonIgnore]
    public string Name => Label.Length > 0 ? $"{Parameter}, {Label}" : Parameter;

    [JsonIgnore]
    public string Title => Unit.Length > 0 ? $"{Name} ({Unit})" : Name;

    [JsonIgnore]
    public bool IsPollutant => Pollutants.Names.Contains(Parameter);

    /// <summary>Whether Method 3A, 6C, 7E or 10 measures it, with their bias and drift checks.</summary>
    [JsonIgnore]
    public bool IsInstrumental =>
        Parameter is Pollutants.NOx or Pollutants.CO or Pollutants.SO2 or Pollutants.O2 or Pollutants.CO2
        && TestUnits.IsConcentration(Unit);

    [JsonIgnore]
    public bool HasValues => Runs.Exists(run => run.Reference is not null || run.Monitor is not null);
}

/// <param name="GivesAverages">False where the log only supplies the minute data behind a run sheet's averages.</param>
public sealed record LogColumn(string Hash, string Heading, bool GivesAverages);

public sealed class TestLimit
{
    public double? Value { get; set; }

    public string Unit { get; set; } = "";

    public string Citation { get; set; } = "";
}
