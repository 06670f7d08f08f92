using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>Pounds in one month, each null where it is not known.</summary>
/// <param name="Flows">Through each piece of control equipment, by its id.</param>
internal sealed record EmissionMonth(DateOnly Month, double? Emitted, IReadOnlyDictionary<Guid, StageFlow> Flows)
{
    /// <param name="before">Pounds that were worked out before control.</param>
    /// <param name="after">Pounds that were measured or worked out after it.</param>
    public static EmissionMonth Of(DateOnly month, double? before, double? after, IReadOnlyList<ControlYear> train)
    {
        var installed = train.Where(control => control.IsInstalledIn(month)).ToList();
        var stages = installed
            .Select(control => before + after == 0 ? new ControlStage(0, 0) : control.StageIn(month))
            .OfType<ControlStage>()
            .ToList();
        if (before is not { } raw || after is not { } cleaned || stages.Count < installed.Count)
        {
            return new(month, before == 0 ? after : null, new Dictionary<Guid, StageFlow>());
        }

        var flows = (cleaned == 0 ? 0 : ControlTrain.Uncontrolled(cleaned, stages)) is { } implied
            ? ControlTrain.Flows(raw + implied, stages)
            : [];
        return new(
            month,
            ControlTrain.Emitted(raw, stages) + cleaned,
            installed.Zip(flows).ToDictionary(pair => pair.First.Equipment.Id, pair => pair.Second)
        );
    }
}

/// <summary>One pollutant from one device's fuels, or from its materials, through a year.</summary>
/// <param name="Method">How it was determined, in the terms of Appendix D, (b)(4).</param>
internal sealed record Emission(
    Device Device,
    string Pollutant,
    string Method,
    string Link,
    IReadOnlyList<EmissionMonth> Months,
    bool NeedsEfficiency
)
{
    public double? Pounds => Months.Select(month => month.Emitted).Total();
}

internal static class Totals
{
    /// <summary>Unknown is not zero: one unknown part makes the sum unknown.</summary>
    public static double? Total(this IEnumerable<double?> parts) =>
        parts.Aggregate((double?)0, (sum, part) => sum + part);
}
