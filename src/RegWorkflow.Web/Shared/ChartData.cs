namespace RegWorkflow.Web.Shared;

/// <summary>One line. Series of one unit share an axis.</summary>
/// <param name="Times">Ascending, and drawn as given, with no change of time zone.</param>
/// <param name="Values">Null or NaN leaves a gap.</param>
public sealed record ChartSeries(
    string Label,
    string Unit,
    IReadOnlyList<DateTime> Times,
    IReadOnlyList<double?> Values
);

/// <summary>A level line, on the axis of its unit.</summary>
public sealed record ChartLimit(string Label, string Unit, double Value);

public sealed record ChartPeriod(string Label, DateTime Start, DateTime End, Tone Tone = Tone.Neutral);

public sealed record ChartWindow(DateTime Start, DateTime End);
