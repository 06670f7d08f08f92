using RegWorkflow.Calculations;
using RegWorkflow.Calculations.GasMonitors;

namespace RegWorkflow.Application.Testing;

/// <summary>What a RATA holds a monitor to.</summary>
public sealed class RataTerms
{
    public Guid? MonitorId { get; set; }

    public Specification Specification { get; set; }

    public SpecificationEdition Edition { get; set; }

    /// <summary>The emission standard, in the units of the runs.</summary>
    public double? Standard { get; set; }

    /// <summary>A relative accuracy that the permit or subpart sets in place of the specification's.</summary>
    public double? LimitPercent { get; set; }

    /// <summary>For Part 75's alternative limit on a slow stack's flow monitor.</summary>
    public double? MeanVelocityFps { get; set; }

    public bool UseDefaultBiasFactor { get; set; }

    /// <summary>The reference values are worked out from the concentration and diluent measured in the same runs.</summary>
    public bool ReferenceFromGases { get; set; }
}
