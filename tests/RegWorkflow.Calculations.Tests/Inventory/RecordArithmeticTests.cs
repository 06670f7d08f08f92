using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Calculations.Tests.Inventory;

public sealed class RecordArithmeticTests
{
    private static readonly Formulation Lacquer = new(
        "Lacquer",
        Density: 8,
        Volatiles: 50,
        Water: 0,
        Exempt: 0,
        null,
        SolidsByVolume: 45
    );
    private static readonly Formulation Thinner = new(
        "Thinner",
        Density: 7.2,
        Volatiles: 100,
        Water: 0,
        Exempt: 0,
        null,
        null
    );

    // A gallon holds 4.165 lb of water, which is half of it, and 1 lb of VOC.
    private static readonly Formulation Waterborne = new(
        "Waterborne",
        Density: 10,
        Volatiles: 51.65,
        Water: 41.65,
        Exempt: 0,
        null,
        SolidsByVolume: 36
    );

    [Theory]
    [InlineData(2500, QuantityUnit.Gallons, QuantityUnit.ThousandGallons, 2.5)]
    [InlineData(12_000, QuantityUnit.HundredCubicFeet, QuantityUnit.MillionCubicFeet, 1.2)]
    [InlineData(12_000, QuantityUnit.ThousandCubicFeet, QuantityUnit.MillionCubicFeet, 12.0)]
    [InlineData(3000, QuantityUnit.Pounds, QuantityUnit.Tons, 1.5)]
    [InlineData(50, QuantityUnit.Therms, QuantityUnit.MmBtu, 5.0)]
    [InlineData(1, QuantityUnit.Tons, QuantityUnit.Gallons, null)]
    [InlineData(1, QuantityUnit.Therms, QuantityUnit.MillionCubicFeet, null)]
    public void Only_definitions_convert(double quantity, QuantityUnit from, QuantityUnit to, double? expected) =>
        Assert.Equal(expected, Quantities.In(quantity, from, to) is { } converted ? Math.Round(converted, 9) : null);

    [Theory]
    [InlineData(2, QuantityUnit.ThousandGallons, 150_000, HeatingValueUnit.BtuPerGallon, 300)]
    [InlineData(2000, QuantityUnit.Gallons, 150, HeatingValueUnit.MmBtuPerThousandGallons, 300)]
    [InlineData(3, QuantityUnit.MillionCubicFeet, 1020, HeatingValueUnit.BtuPerCubicFoot, 3060)]
    [InlineData(10, QuantityUnit.Tons, 13_000, HeatingValueUnit.BtuPerPound, 260)]
    [InlineData(700, QuantityUnit.Therms, 1020, HeatingValueUnit.BtuPerCubicFoot, 70)]
    public void Heat_is_in_MMBtu(
        double quantity,
        QuantityUnit unit,
        double value,
        HeatingValueUnit per,
        double expected
    ) => Assert.Equal(expected, Quantities.Heat(quantity, unit, value, per)!.Value, 9);

    [Theory]
    [InlineData(FuelType.UltraLowSulfurDiesel, "ASTM D7039-15", true)]
    [InlineData(FuelType.UltraLowSulfurDiesel, "ASTM D4294", false)]
    [InlineData(FuelType.No2Oil, "astm d 4294-16", true)]
    [InlineData(FuelType.No6Oil, "D5453", false)]
    [InlineData(FuelType.Kerosene, "D2622", true)]
    [InlineData(FuelType.Kerosene, "D5453", false)]
    [InlineData(FuelType.NaturalGas, "ASTM D 5504-12", true)]
    [InlineData(FuelType.LpGas, "ASTM D 5504-12", false)]
    [InlineData(FuelType.Coal, "ASTM D4239", true)]
    [InlineData(FuelType.Coal, "the mine's figure", false)]
    public void A_method_must_be_one_that_the_rule_lists_for_the_fuel(FuelType fuel, string method, bool allowed) =>
        Assert.Equal(allowed, FuelSulfur.MethodFault(fuel, method) is null);

    [Theory]
    [InlineData(FuelType.No2Oil, null, false, true, true)]
    [InlineData(FuelType.No6Oil, null, true, true, false)]
    [InlineData(FuelType.No6Oil, 0.5, true, false, true)]
    [InlineData(FuelType.No6Oil, 0.5, false, false, false)]
    [InlineData(FuelType.Coal, 1.2, true, false, false)]
    public void A_shipment_needs_its_sulfur_and_a_trace_unless_a_statement_will_do(
        FuelType fuel,
        double? maximum,
        bool traceable,
        bool statement,
        bool suffices
    ) => Assert.Equal(suffices, !FuelSulfur.Faults(new(fuel, maximum, "", null, null, traceable, statement)).Any());

    [Fact]
    public void A_blend_is_averaged_by_weight() =>
        Assert.Equal(0.4, FuelSulfur.Weighted([(3000, 0.2), (1000, 1.0)])!.Value, 12);

    [Fact]
    public void What_the_first_stage_misses_reaches_no_second()
    {
        // Of 1,000 lb, 100 escape; 900 become 180; and of those half the time 90% are removed, leaving 99.
        ControlStage[] train = [new(90, 80), new(100, 90, OnLine: 50)];

        Assert.Equal(199, ControlTrain.Emitted(1000, train), 9);
        Assert.Equal(80.1, ControlTrain.Efficiency(train), 9);
        Assert.Equal(1000, ControlTrain.Uncontrolled(199, train)!.Value, 9);
    }

    [Theory]
    [InlineData(3.0, Verdict.Passed)]
    [InlineData(2.99, Verdict.Failed)]
    public void A_day_is_averaged_over_its_gallons_less_water(double standard, Verdict verdict)
    {
        // (10 × 4 + 20 × 1) lb in (10 + 20 × 0.5) gal.
        var day = DailyCoating.Uncontrolled([(Lacquer, 10), (Waterborne, 20)], standard);

        Assert.Equal(3, day.Result.LbPerGallon, 9);
        Assert.Equal(verdict, day.Verdict);
    }

    [Theory]
    [InlineData(55.0, Verdict.Passed)]
    [InlineData(54.0, Verdict.Failed)]
    public void A_controlled_day_counts_its_diluent_as_applied(double removal, Verdict verdict)
    {
        // 472 lb of VOC in 65 gal, with 45 gal of solids: dA = 7.26154, S = 4.82822, M = 10.48889, so 53.968% is required.
        var day = DailyCoating.Controlled([(Lacquer, 100), (Thinner, 10)], standard: 2.9, capture: 99, removal);

        Assert.Equal(53.968, day.Result.RequiredEfficiency, 3);
        Assert.Equal(verdict, day.Verdict);
    }

    [Fact]
    public void Exempt_compounds_of_unknown_density_are_not_guessed_at() =>
        Assert.Contains(
            "Lacquer",
            Assert
                .Throws<CalculationInputException>(() =>
                    DailyCoating.Uncontrolled([(Lacquer with { Exempt = 5 }, 1)], 3)
                )
                .Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData(4, 5, false)]
    [InlineData(4, 5.01, true)]
    [InlineData(4, 2.99, true)]
    [InlineData(0, 0.5, false)]
    [InlineData(0, 0.51, true)]
    public void A_large_change_is_over_a_quarter_and_over_half_a_ton(double before, double now, bool isLarge) =>
        Assert.Equal(isLarge, StatementThresholds.IsLargeChange(before, now));
}
