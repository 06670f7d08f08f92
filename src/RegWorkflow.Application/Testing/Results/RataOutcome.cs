using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.GasMonitors;

namespace RegWorkflow.Application.Testing.Results;

internal static class RataOutcome
{
    public static MeasurementResult Assess(MeasurementResult result, RateConversion conversion)
    {
        var monitor = result.Measurement;
        if (monitor.Audit is not { } audit || result.Problems.Count > 0)
        {
            return result;
        }

        var problems = new List<string>();
        var runs = audit.ReferenceFromGases ? FromGases(monitor, conversion, problems) : result.Runs;
        if (problems.Count == 0)
        {
            problems.AddRange(
                runs.Where(run => run is { Run.Used: true, Valid: true } && !IsPair(run))
                    .Select(run =>
                        $"Run {run.Run.Number} has no {(run.Value is null ? "reference" : "CEMS")} value. Enter it, or mark the run as not used."
                    )
            );
        }

        var parameter = audit.Specification == Specification.Part75 ? Part75ParameterOf(monitor) : null;
        if (audit.Specification == Specification.Part75 && parameter is null)
        {
            problems.Add(
                $"Part 75 sets no relative accuracy for {monitor.Parameter} in {monitor.Unit}. Choose a performance specification."
            );
        }

        var input = new RataInput(
            audit.Specification,
            [
                .. runs.Where(IsPair)
                    .Select(run => new RataRun(Math.Max(run.Value!.Value, 0), run.Run.Monitor!.Value, run.Run.Used)),
            ],
            audit.Standard,
            monitor.Parameter,
            monitor.Unit,
            parameter,
            audit.Edition,
            audit.MeanVelocityFps,
            audit.UseDefaultBiasFactor,
            audit.LimitPercent
        );
        var worked = problems.Count == 0 ? Tentatively.Calculate(() => Rata.Calculate(input), problems) : null;
        return result with { Runs = runs, Rata = worked, Problems = problems };
    }

    /// <summary>A void or unfinished run is reported, but is not among those that a tester may use or reject.</summary>
    public static bool IsPair(RunResult run) => run is { Valid: true, Value: not null, Run.Monitor: not null };

    private static List<RunResult> FromGases(Measurement rate, RateConversion conversion, List<string> problems)
    {
        var gas = conversion.ConcentrationOf(rate);
        if ((gas is null ? $"{rate.Parameter} in ppm" : conversion.Lack(gas.Measurement, rate.Unit)) is { } lack)
        {
            problems.Add($"The reference values cannot be worked out without {lack}.");
            return [.. rate.Runs.Select(run => new RunResult(run, null))];
        }

        return
        [
            .. rate.Runs.Select(run =>
                gas!.Runs.FirstOrDefault(other => other.Run.Number == run.Number) is { } measured
                    ? conversion.Convert(gas.Measurement, new(run, measured.Value, measured.Valid), rate.Unit, problems)
                    : new(run, null)
            ),
        ];
    }

    private static Part75Parameter? Part75ParameterOf(Measurement monitor) =>
        (monitor.Parameter, monitor.Unit) switch
        {
            (Pollutants.NOx, TestUnits.LbPerMMBtu) => Part75Parameter.NoxRate,
            (Pollutants.NOx, TestUnits.Ppm or TestUnits.PpmWet) => Part75Parameter.Nox,
            (Pollutants.SO2, TestUnits.Ppm or TestUnits.PpmWet) => Part75Parameter.So2,
            (Pollutants.O2 or Pollutants.CO2, _) => Part75Parameter.Diluent,
            (Pollutants.Flow, _) => Part75Parameter.Flow,
            (Pollutants.Moisture, _) => Part75Parameter.Moisture,
            _ => null,
        };
}
