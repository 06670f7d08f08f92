using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Testing;

/// <summary>Refuses data that cannot be true. Data that is only incomplete is saved, and the results say what it lacks.</summary>
internal static class TestDataCheck
{
    private const int MostParts = 40;
    private const int MostRuns = 100;
    private const int LongestRunDays = 31;
    private const int LargestClockDifference = 366 * 24 * 60;
    private const double LargestNumber = 1e12;

    public static void Tidy(TestData data)
    {
        var conditions = data.Conditions;
        Require(
            Math.Max(Math.Max(data.Measurements.Count, conditions.Traverses.Count), data.Logs.Count) <= MostParts,
            $"A test holds at most {MostParts} parameters, {MostParts} logs and {MostParts} traverses."
        );
        Require(conditions.Capacity is null or > 0, "The rated capacity must be above 0.");
        Require(
            data.Logs.TrueForAll(log => log.ClockMinutes is >= -LargestClockDifference and <= LargestClockDifference),
            "A log's clock can be moved by a year at most."
        );
        conditions.LoadUnit = Typed.Line(conditions.LoadUnit, "The unit of load");
        foreach (var traverse in conditions.Traverses)
        {
            traverse.Location = Typed.Line(traverse.Location, "The location");
            Require(traverse.Points.Count <= MostRuns, $"A traverse has at most {MostRuns} points.");
        }

        data.Measurements.ForEach(Tidy);
        var twice = data
            .Measurements.CountBy(measurement => measurement.Title)
            .FirstOrDefault(count => count.Value > 1)
            .Key;
        Require(twice is null, $"{twice} is in the test twice. Give one a label, such as its location or load.");
    }

    private static void Tidy(Measurement measurement)
    {
        Require(Pollutants.Monitored.Contains(measurement.Parameter), "Choose the parameter.");
        measurement.Unit = Typed.Required(measurement.Unit, $"The unit of {measurement.Parameter}");
        measurement.Label = Typed.Line(measurement.Label, "The label");
        measurement.Limits.ForEach(limit => limit.Citation = Typed.Line(limit.Citation, "The source of a limit"));
        Require(measurement.Runs.Count <= MostRuns, $"{measurement.Title} has more than {MostRuns} runs.");
        foreach (var run in measurement.Runs)
        {
            var name = $"Run {run.Number} of {measurement.Title}";
            run.Note = Typed.Lines(run.Note, $"The note on run {run.Number}");
            Require(!(run.End < run.Start), $"{name} ends before it starts.");
            Require(
                !(run.End - run.Start > TimeSpan.FromDays(LongestRunDays)),
                $"{name} lasts more than {LongestRunDays} days."
            );
            Require(run.Load is null or >= 0, $"{name} has a load below 0.");
            double?[] numbers =
            [
                run.Load,
                run.Reference,
                run.Monitor,
                run.LowBefore,
                run.LowAfter,
                run.UpscaleBefore,
                run.UpscaleAfter,
            ];
            Require(
                numbers.All(number => number is null or (> -LargestNumber and < LargestNumber)),
                $"{name} has a number of more than 12 digits."
            );
        }
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new RefusedException(otherwise);
        }
    }
}
