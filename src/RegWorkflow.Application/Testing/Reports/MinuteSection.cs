using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Instruments.RunSheets;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Testing.Reports;

/// <summary>The logs over the time of the runs: a chart for each parameter, then every minute of every run.</summary>
internal static class MinuteSection
{
    private static readonly TimeSpan Margin = TimeSpan.FromMinutes(5);

    public static IEnumerable<Block> Of(TestData data, RunLogs logs)
    {
        var traces = data.Measurements.SelectMany(measurement => Traces(data, logs, measurement)).ToList();
        var runs = traces
            .SelectMany(trace => Timed(trace.Of).Select(run => (Run: run, Trace: trace)))
            .GroupBy(one => (one.Run.Start, one.Run.End, one.Run.Number), one => one)
            .OrderBy(same => same.Key)
            .ToList();
        return runs.Count == 0
            ? []
            :
            [
                .. data.Kind == TestKind.StackTest ? [new Heading("Minute-averaged data", 2)] : (Block[])[],
                .. traces.GroupBy(trace => trace.Of).Where(same => Timed(same.Key).Count > 0).Select(Chart),
                .. runs.Select(same => Minutes(data, same.First().Run, [.. same.Select(one => one.Trace)])),
            ];
    }

    private static IEnumerable<Trace> Traces(TestData data, RunLogs logs, Measurement measurement) =>
        from side in new[]
        {
            (Name: data.Kind == TestKind.Rata ? "RM" : "", Column: measurement.ReferenceLog),
            (Name: "CEMS", Column: measurement.MonitorLog),
        }
        let channel = logs.Channel(data, side.Column)
        where channel is not null
        select new Trace(measurement, $"{side.Name} {measurement.Name}".Trim(), channel);

    private static List<TestRun> Timed(Measurement measurement) =>
        measurement.Runs.FindAll(run => run is { Start: not null, End: not null });

    private static LineChart Chart(IGrouping<Measurement, Trace> traces)
    {
        var runs = Timed(traces.Key);
        var (from, to) = (runs.Min(run => run.Start)!.Value - Margin, runs.Max(run => run.End)!.Value + Margin);
        return new(
            $"{traces.Key.Name}, minute averages",
            traces.Key.Unit,
            [
                .. traces.Select(trace => new LineSeries(
                    trace.Name,
                    [
                        .. trace
                            .Channel.Window(from, to)
                            .Points()
                            .Select(point => new LinePoint(point.Minute, point.Mean)),
                    ]
                )),
            ]
        )
        {
            Windows = [.. runs.Select(run => new ShadedWindow($"{run.Number}", run.Start!.Value, run.End!.Value))],
        };
    }

    private static Table Minutes(TestData data, TestRun run, List<Trace> traces)
    {
        var columns = traces
            .Select(trace => RunLogs.Window(data, trace.Channel, run)!)
            .Select(window =>
                (
                    Window: window,
                    At: window.Minutes.ToDictionary(m => m.Minute, m => (double?)m.Mean),
                    Format: TestText.Column(window.Minutes.Select(m => (double?)m.Mean).Append(window.Mean))
                )
            )
            .ToList();
        var rows = Enumerable
            .Range(0, columns[0].Window.Length)
            .Select(offset => run.Start!.Value.AddMinutes(offset))
            .Select(minute => new TableRow([
                Show.Clock(minute),
                .. columns.Select(column => column.Format(column.At.GetValueOrDefault(minute))),
            ]));
        return new(
            ["Minute", .. traces.Select(trace => $"{trace.Name} ({trace.Of.Unit})")],
            [.. rows, new(["Mean", .. columns.Select(column => column.Format(column.Window.Mean))], RowStyle.Total)]
        )
        {
            Caption = $"Run {run.Number}, {Show.ShortDate(run.Start)}, {TestText.Period(run)}",
        };
    }

    private sealed record Trace(Measurement Of, string Name, MinuteChannel Channel);
}
