using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Testing.Results;

/// <summary>Puts a concentration into another unit with the diluent, moisture and flow of the same run.</summary>
internal sealed class RateConversion(IReadOnlyList<MeasurementResult> all, TestConditions conditions)
{
    private const int MinutesPerHour = 60;

    private bool HasFd => conditions.Fuel is not null || conditions.Fd is not null;

    public MeasurementResult? ConcentrationOf(Measurement rate) =>
        Find(rate, other => other.Parameter == rate.Parameter && other.Unit is TestUnits.Ppm or TestUnits.PpmWet);

    /// <summary>What the test lacks for that unit, or null when it has all.</summary>
    public string? Lack(Measurement gas, string unit)
    {
        var oxygen = Beside(gas, Pollutants.O2) is not null;
        var perHeatInput =
            (oxygen && HasFd)
            || (Beside(gas, Pollutants.CO2) is not null && (conditions.Fuel is not null || conditions.Fc is not null));
        var weighable = gas.MolecularWeight is not null || PollutantOf(gas) != RatePollutant.Other;
        return unit switch
        {
            _ when gas.Unit is not (TestUnits.Ppm or TestUnits.PpmWet) => $"{gas.Parameter} measured in {unit}",
            TestUnits.LbPerMMBtu or TestUnits.LbPerHour when !weighable => "the molecular weight",
            TestUnits.LbPerMMBtu => perHeatInput ? null : "O2 or CO2 in each run, and the fuel or its F factor",
            TestUnits.LbPerHour => Beside(gas, Pollutants.Flow) is not null || (perHeatInput && LoadIsHeatInput(gas))
                ? null
                : $"the stack flow in each run, or else O2, the fuel and each run's load in {TestUnits.HeatInput}",
            _ when TestUnits.OxygenOf(unit) is not null => oxygen ? null : "O2 in each run",
            _ => $"{gas.Parameter} measured in {unit}",
        };
    }

    public RunResult Convert(Measurement gas, RunResult run, string unit, List<string> problems)
    {
        if (run.Value is not { } ppm)
        {
            return run;
        }

        var needed = new List<RunResult?>();
        var input = InputFor(gas, run.Run, Math.Max(ppm, 0), unit, needed);
        if (needed.Exists(other => other?.Value is null))
        {
            problems.AddRange(
                run.Counts ? [$"Run {run.Run.Number} has no diluent, moisture or flow value, which {unit} needs."] : []
            );
            return run with { Value = null };
        }

        var worked = Tentatively.Calculate(
            () => EmissionRate.Calculate(input),
            run.Counts ? problems : [],
            $"Run {run.Run.Number}"
        );

        // The calculation always adds the concentration at 15% O2, which no limit in another unit asks for.
        var unasked = unit == TestUnits.AtOxygen(15) ? null : "Concentration at 15% O2";
        worked = worked is null
            ? null
            : worked with
            {
                Steps =
                [
                    .. worked.Steps.Where(step => step.Label != unasked).DistinctBy(step => (step.Label, step.Numbers)),
                ],
            };
        var value = unit switch
        {
            TestUnits.LbPerMMBtu => worked?.Result.LbPerMMBtu,
            TestUnits.LbPerHour => worked?.Result.LbPerHour,
            _ => worked?.Result.PpmAtReferenceOxygen,
        };
        return run with
        {
            Value = value,
            Valid =
                run.Valid
                && needed.TrueForAll(other =>
                    other!.Valid && (other.Run.Used || gas.Audit is not null || IsAudited(other))
                ),
            Conversion = worked,
        };
    }

    private static RatePollutant PollutantOf(Measurement gas) =>
        gas.Parameter switch
        {
            Pollutants.NOx => RatePollutant.Nox,
            Pollutants.SO2 => RatePollutant.So2,
            Pollutants.CO => RatePollutant.Co,
            _ => RatePollutant.Other,
        };

    /// <summary>A run rejected from the diluent monitor's own RATA is still a good measurement.</summary>
    private bool IsAudited(RunResult run) =>
        all.Any(result => result.Measurement.Audit is not null && result.Runs.Contains(run));

    private EmissionRateInput InputFor(Measurement gas, TestRun run, double ppm, string unit, List<RunResult?> needed)
    {
        double? Take(MeasurementResult source)
        {
            needed.Add(source.Runs.FirstOrDefault(other => other.Run.Number == run.Number));
            return needed[^1]?.Value;
        }

        var wet = gas.Unit == TestUnits.PpmWet;
        var input = new EmissionRateInput(
            PollutantOf(gas),
            wet ? null : ppm,
            wet ? ppm : null,
            MolecularWeight: gas.MolecularWeight
        );
        if (unit == TestUnits.LbPerHour && Beside(gas, Pollutants.Flow) is { } flow)
        {
            var scfh = Take(flow) * (flow.Measurement.Unit.EndsWith('m') ? MinutesPerHour : 1);
            input = flow.Measurement.Unit.StartsWith('d')
                ? input with
                {
                    DryScfh = scfh,
                }
                : input with
                {
                    WetScfh = scfh,
                };
        }
        else
        {
            var level = TestUnits.OxygenOf(unit);
            var oxygen = HasFd || level is not null ? Beside(gas, Pollutants.O2) : null;
            var diluent = oxygen ?? Beside(gas, Pollutants.CO2)!;
            input = (oxygen is not null, diluent.Measurement.Unit == TestUnits.PercentWet) switch
            {
                (true, false) => input with { OxygenDry = Take(diluent) },
                (true, true) => input with { OxygenWet = Take(diluent) },
                (false, false) => input with { CarbonDioxideDry = Take(diluent) },
                (false, true) => input with { CarbonDioxideWet = Take(diluent) },
            };
            input = level is not null
                ? input with
                {
                    ReferenceOxygen = level,
                }
                : input with
                {
                    Fuel = conditions.Fuel,
                    Fd = conditions.Fd,
                    Fc = conditions.Fc,
                    HeatInput = unit == TestUnits.LbPerHour ? run.Load : null,
                };
        }

        var anyWet = wet || input is not { WetScfh: null, OxygenWet: null, CarbonDioxideWet: null };
        return anyWet && Beside(gas, Pollutants.Moisture) is { } moisture
            ? input with
            {
                MoistureFraction = Take(moisture) / 100,
            }
            : input;
    }

    private bool LoadIsHeatInput(Measurement gas) =>
        conditions.LoadUnit.Equals(TestUnits.HeatInput, StringComparison.OrdinalIgnoreCase)
        && gas.Runs.TrueForAll(run => run.Load is not null || !run.Used);

    private MeasurementResult? Beside(Measurement gas, string parameter) =>
        Find(gas, other => other.Parameter == parameter && TestUnits.Of(parameter).Contains(other.Unit));

    /// <summary>Among several, as at an inlet and an outlet, only the one with the same label belongs to it.</summary>
    private MeasurementResult? Find(Measurement near, Func<Measurement, bool> fits)
    {
        var found = all.Where(result => result.Measurement.HasValues && fits(result.Measurement)).ToList();
        return found.Find(result => result.Measurement.Label == near.Label)
            ?? found.Find(result => result.Measurement.Label.Length == 0);
    }
}
