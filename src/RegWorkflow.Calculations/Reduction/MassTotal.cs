using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>The pounds emitted in a period, substitute data included: Env-A 808.12(d).</summary>
/// <param name="UnfilledHours">Hours of operation with neither valid nor substitute data. The total lacks them.</param>
public sealed record MassTotal(double MeasuredPounds, double SubstitutePounds, int SubstituteHours, int UnfilledHours)
{
    public double Pounds => MeasuredPounds + SubstitutePounds;

    public double Tons => Pounds / Quantities.PoundsPerTon;

    /// <summary>Each hour adds its rate, in lb/hr, for the time that the unit ran.</summary>
    public static MassTotal Of(IEnumerable<Hour> rates, IReadOnlyDictionary<DateTime, Substitute> substitutes)
    {
        var (measured, substituted, substituteHours, unfilledHours) = (0.0, 0.0, 0, 0);
        foreach (var hour in rates.Where(hour => hour.OperatingMinutes > 0))
        {
            var time = hour.OperatingMinutes / 60.0;
            if (hour.Measured is { } rate)
            {
                measured += rate * time;
            }
            else if (substitutes.GetValueOrDefault(hour.Start)?.Value is { } substitute)
            {
                substituted += substitute * time;
                substituteHours++;
            }
            else
            {
                unfilledHours++;
            }
        }

        return new(measured, substituted, substituteHours, unfilledHours);
    }
}
