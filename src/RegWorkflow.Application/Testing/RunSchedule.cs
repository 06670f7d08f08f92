namespace RegWorkflow.Application.Testing;

/// <summary>Keeps a run's times and load the same for all parameters that were measured in it.</summary>
public static class RunSchedule
{
    /// <summary>
    /// A stack test has one schedule (Env-A 802.13). In a RATA, monitors with the same label share one, and each label,
    /// such as a load level, has its own.
    /// </summary>
    public static IEnumerable<Measurement> SharedWith(TestData data, Measurement measurement) =>
        data.Measurements.Where(other => data.Kind == TestKind.StackTest || other.Label == measurement.Label);

    public static void Share(TestData data, Measurement edited)
    {
        foreach (var other in SharedWith(data, edited).Where(other => other != edited && !IsApart(other, edited)))
        {
            other.Runs.RemoveAll(run =>
                run is { Reference: null, Monitor: null } && !edited.Runs.Exists(kept => kept.Number == run.Number)
            );
            foreach (var run in edited.Runs)
            {
                if (other.Runs.Find(same => same.Number == run.Number) is { } same)
                {
                    (same.Start, same.End, same.Load) = (run.Start, run.End, run.Load);
                }
                else
                {
                    other.Runs.Add(run.Blank());
                }
            }

            other.Runs.Sort((first, second) => first.Number.CompareTo(second.Number));
        }
    }

    /// <summary>An end that lies more than half a day before the start is on the next day.</summary>
    public static void SetTimes(
        TestData data,
        Measurement measurement,
        TestRun run,
        DateOnly day,
        (TimeOnly? Start, TimeOnly? End) times
    )
    {
        DateTime? On(TimeOnly? time) => time is { } known ? day.ToDateTime(known) : null;

        var (start, end) = (On(times.Start), On(times.End));
        (run.Start, run.End) = (start, start - end > TimeSpan.FromHours(12) ? end?.AddDays(1) : end);
        Share(data, measurement);
    }

    /// <summary>Gives a window, to the nearest minutes, to the run: without one, to the first that has none or to a new one.</summary>
    public static void Mark(TestData data, Measurement measurement, TestRun? run, DateTime start, DateTime end)
    {
        static DateTime Nearest(DateTime time) => time.Date.AddMinutes(Math.Round(time.TimeOfDay.TotalMinutes));

        run ??= measurement.Runs.Find(candidate => candidate.Start is null) ?? Add(data, measurement);
        (run.Start, run.End) = (Nearest(start), Nearest(end));
        Share(data, measurement);
    }

    public static TestRun Add(TestData data, Measurement measurement)
    {
        var run = new TestRun { Number = measurement.Runs.Select(other => other.Number).DefaultIfEmpty().Max() + 1 };
        measurement.Runs.Add(run);
        Share(data, measurement);
        return run;
    }

    public static void Remove(TestData data, Measurement measurement, TestRun run)
    {
        measurement.Runs.Remove(run);
        Share(data, measurement);
    }

    /// <summary>Runs that came with times of their own, from another sheet, keep them.</summary>
    private static bool IsApart(Measurement other, Measurement edited) =>
        other.Source.Length > 0
        && other.Runs.Count(run =>
            run.Start is not null && edited.Runs.Exists(same => same.Number == run.Number && same.Start != run.Start)
        ) > 1;
}
