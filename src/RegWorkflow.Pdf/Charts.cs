namespace RegWorkflow.Pdf;

public sealed record LineChart(string Title, string YLabel, IReadOnlyList<LineSeries> Series) : Block
{
    /// <summary>Names a number axis. Without it the axis is time, and points are made from a DateTime.</summary>
    public string? XLabel { get; init; }

    public IReadOnlyList<LimitLine> Limits { get; init; } = [];

    public IReadOnlyList<ShadedWindow> Windows { get; init; } = [];
}

/// <summary>Points in order of X. A point without Y leaves a gap in the line.</summary>
public sealed record LineSeries(string Name, IReadOnlyList<LinePoint> Points);

public readonly record struct LinePoint(double X, double? Y)
{
    public LinePoint(DateTime time, double? y)
        : this(TimeAxis.X(time), y) { }
}

public sealed record ShadedWindow(string Label, double From, double To)
{
    public ShadedWindow(string label, DateTime from, DateTime to)
        : this(label, TimeAxis.X(from), TimeAxis.X(to)) { }
}

public sealed record LimitLine(string Label, double Y);

public sealed record BarChart(
    string Title,
    string YLabel,
    IReadOnlyList<string> Categories,
    IReadOnlyList<BarSeries> Series
) : Block
{
    public IReadOnlyList<LimitLine> Limits { get; init; } = [];
}

/// <summary>One value for each category; an unknown one draws no bar.</summary>
public sealed record BarSeries(string Name, IReadOnlyList<double?> Values);

/// <summary>A time axis counts minutes.</summary>
internal static class TimeAxis
{
    public static double X(DateTime time) => (time - DateTime.UnixEpoch).TotalMinutes;

    public static DateTime Time(double x) => DateTime.UnixEpoch.AddMinutes(x);
}
