using RegWorkflow.Calculations.StackTests;

namespace RegWorkflow.Application.Testing.Results;

/// <summary>A pollutant's mean in its own unit, in each limit's unit, and in any other that the data allows.</summary>
internal static class StackTestOutcome
{
    public static MeasurementResult Assess(MeasurementResult result, RateConversion conversion, string? twoRunApproval)
    {
        var gas = result.Measurement;
        if (!gas.IsPollutant || result.Problems.Count > 0)
        {
            return result;
        }

        if (!gas.HasValues)
        {
            return result with { Problems = [MeasurementResult.NoValues] };
        }

        List<string> problems =
        [
            .. gas
                .Runs.Where(run => run.Used && run.Reference is null)
                .Select(run => $"Run {run.Number} has no value. Enter it, or mark the run as not used."),
        ];
        var limits = gas.Limits.Where(limit => limit.Value is not null).ToList();
        var rates = new List<RateResult>();
        foreach (
            var unit in limits
                .Select(limit => limit.Unit)
                .Prepend(gas.Unit)
                .Concat([TestUnits.LbPerMMBtu, TestUnits.LbPerHour])
                .Distinct()
        )
        {
            var own = limits.FindAll(limit => limit.Unit == unit);
            // A unit that no limit asks for is a courtesy, and is left out rather than complained of.
            var complaints = own.Count > 0 || unit == gas.Unit ? problems : [];
            if (unit != gas.Unit && conversion.Lack(gas, unit) is { } lack)
            {
                complaints.Add($"The limit in {unit} cannot be assessed without {lack}.");
                continue;
            }

            List<RunResult> runs =
            [
                .. result.Runs.Select(run => unit == gas.Unit ? run : conversion.Convert(gas, run, unit, complaints)),
            ];
            foreach (var limit in own.DefaultIfEmpty())
            {
                var input = new StackTestAverageInput(
                    [.. runs.Select(run => new StackTestRun(Math.Max(run.Value ?? 0, 0), run.Counts))],
                    limit?.Value,
                    unit,
                    twoRunApproval,
                    LimitIsMinimum: unit == TestUnits.Reduction
                );
                var complete = runs.TrueForAll(run => run.Value is not null || !run.Run.Used || !run.Valid);
                var average = complete
                    ? Tentatively.Calculate(() => StackTestAverage.Calculate(input), complaints)
                    : null;
                if (average is not null || complaints == problems)
                {
                    rates.Add(new(unit, limit, runs, average));
                }
            }
        }

        return result with
        {
            Rates = rates,
            Problems = [.. problems.Distinct()],
        };
    }
}
