using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A monitor's daily calibration check, in its own unit and in local standard time.</summary>
public sealed class DriftCheck : FacilityPart
{
    public required Guid MonitorId { get; init; }

    public required DateTime Completed { get; init; }

    public required double ZeroReference { get; init; }
    public required double ZeroResponse { get; init; }
    public required double HighReference { get; init; }
    public required double HighResponse { get; init; }

    /// <summary>Null for one that was typed.</summary>
    public Guid? ImportId { get; init; }

    /// <summary>Why it no longer counts; null while it does.</summary>
    public string? VoidedBecause { get; internal set; }

    public DailyCheck AsDailyCheck() => new(Completed, ZeroReference, ZeroResponse, HighReference, HighResponse);
}
