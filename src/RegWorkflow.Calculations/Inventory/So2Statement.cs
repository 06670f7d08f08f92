namespace RegWorkflow.Calculations.Inventory;

public sealed record FuelUse(
    [Field("Quantity burned", Help = "Tons, thousands of gallons or millions of cubic feet.")] double Quantity,
    [Field("Heating value", "MMBtu per unit", Allowed.Positive)] double MmBtuPerUnit,
    [Field("SO2 emission factor", "lb per unit")] double LbPerUnit,
    [Field("Fuel")] string? Name = null
);

public sealed record So2StatementInput(
    [Field("Fuels burned")] IReadOnlyList<FuelUse> Fuels,
    [Field("Limit", "lb/MMBtu", Help = "1.6 under the Acid Rain Deposition Act.")] double? LimitLbPerMMBtu = null
);

public sealed record So2StatementResult(
    [Field("Heat input", "MMBtu")] double MmBtu,
    [Field("SO2", "lb")] double Pounds,
    [Field("SO2", "lb/MMBtu")] double LbPerMMBtu,
    [Field("Passed")] bool? Passed
);

public static class So2Statement
{
    internal const string Citation = "NHDES Form INV-N1 (SO2)";

    public static Worked<So2StatementResult> Calculate(So2StatementInput input)
    {
        var work = Working.Begin(input, Citation);
        var heat = Total("Heat input", "Σ(quantity × heating value)", fuel => fuel.MmBtuPerUnit, "MMBtu");
        var pounds = Total("SO2 emitted", "Σ(quantity × emission factor)", fuel => fuel.LbPerUnit, "lb");
        Refuse.If(heat == 0, "fuels", "their quantity must add up to more than 0.");
        var rate = work.Step(
            "SO2 rate",
            "lb / MMBtu",
            $"{pounds} / {heat}",
            pounds / heat,
            "lb/MMBtu",
            $"{Citation}, item 6"
        );
        bool? passed = input.LimitLbPerMMBtu is { } limit
            ? work.Check("SO2 rate against the limit", Criterion.AtMost(rate, limit, "lb/MMBtu"))
            : null;
        return work.FinishOnLimit(
            new So2StatementResult(heat, pounds, rate, passed),
            $"{pounds:0} lb of SO2, or {rate} lb/MMBtu.",
            passed
        );

        double Total(string label, string equation, Func<FuelUse, double> factor, string unit) =>
            work.Step(
                label,
                equation,
                $"{input.Fuels.Select(FormattableString (fuel) => $"{fuel.Quantity} × {factor(fuel)}")}",
                input.Fuels.Sum(fuel => fuel.Quantity * factor(fuel)),
                unit,
                $"{Citation}, items 4 and 5"
            );
    }
}
