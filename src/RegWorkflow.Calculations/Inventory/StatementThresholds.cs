namespace RegWorkflow.Calculations.Inventory;

/// <summary>The figures that decide which of the department's annual forms apply.</summary>
public static class StatementThresholds
{
    /// <summary>Form INV-V1 is required from this many tons of actual VOC a year (its instructions, section V).</summary>
    public const double VocTons = 10;

    /// <summary>The limit of the Acid Rain Deposition Act, in lb of SO2 per MMBtu (Form INV-N1's instructions, section VII).</summary>
    public const double AcidRainLimit = 1.6;

    // No rule defines a large change. These two are RegWorkflow's own.
    public const double LargeChangePercent = 25;
    public const double LargeChangeTons = 0.5;

    public static bool NeedsVocForm(double facilityTons) => Limit.AtLeast(facilityTons, VocTons);

    public static bool IsLargeChange(double tonsBefore, double tons) =>
        Math.Abs(tons - tonsBefore) is var change
        && Limit.Above(change, LargeChangeTons)
        && Limit.Above(change, tonsBefore * LargeChangePercent / 100);
}
