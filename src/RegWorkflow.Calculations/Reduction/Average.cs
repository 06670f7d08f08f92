namespace RegWorkflow.Calculations.Reduction;

/// <summary>Valid data averaged over the period of an emission standard.</summary>
/// <param name="Period">What was averaged.</param>
/// <param name="Value">Null when too little of the data is valid.</param>
public readonly record struct Average(Period Period, double? Value)
{
    /// <summary>The time that the average answers for: all of a block, but only the newest step of a rolling one.</summary>
    public Period Step { get; init; } = Period;
}
