using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A period of excess emission, downtime or loss of control, which the report has to explain.</summary>
/// <param name="What">What the data shows.</param>
public sealed record Incident(IncidentKind Kind, CemsMonitor Monitor, Period Period, string What)
{
    public LimitResult? Standard { get; init; }

    public ExcessPeriod? Excess { get; init; }

    /// <summary>Null while nobody has given one.</summary>
    public Cause? Cause { get; init; }

    /// <summary>An out-of-control period that nothing has ended yet.</summary>
    public bool GoesOn { get; init; }

    /// <summary>The start-ups, shutdowns and malfunctions during it, 40 CFR 60.7(c)(2).</summary>
    public string During { get; init; } = "";

    public bool IsExplained => Cause?.IsComplete == true;

    public string When => MonitorText.Span(GoesOn ? Period with { End = DateTime.MaxValue } : Period);

    public string Title =>
        Kind switch
        {
            IncidentKind.Excess => "Excess emission",
            IncidentKind.Inoperative => "Monitor inoperative",
            _ => "Out of control",
        };
}
