namespace RegWorkflow.Calculations.Inventory;

/// <summary>"Mgal" is not among the spellings: some mean a thousand gallons by it, and some a million.</summary>
public enum QuantityUnit
{
    [Spelled("gal", "gals", "gallon", "gallons")]
    Gallons,

    [Spelled("1,000 gal", "kgal", "1,000 gallons", "thousand gallons")]
    ThousandGallons,

    [Spelled("liters", "l", "liter", "litre", "litres")]
    Liters,

    [Spelled("lb", "lbs", "pound", "pounds")]
    Pounds,

    [Spelled("tons", "ton", "short tons")]
    Tons,

    [Spelled("kg", "kilograms")]
    Kilograms,

    [Spelled("cf", "scf", "ft3", "cubic feet")]
    CubicFeet,

    [Spelled("ccf", "hcf", "100 cf")]
    HundredCubicFeet,

    [Spelled("Mcf", "Mscf", "1,000 cf")]
    ThousandCubicFeet,

    [Spelled("MMcf", "MMscf", "million cubic feet")]
    MillionCubicFeet,

    [Spelled("therms", "therm")]
    Therms,

    [Spelled("MMBtu", "Dth", "dekatherms", "decatherms")]
    MmBtu,
}

public enum FactorUnit
{
    [Spelled("lb/1,000 gal", "lbs/1,000 gal", "lb/kgal", "lbs/kgal", "lb per 1,000 gal")]
    PerThousandGallons,

    [Spelled("lb/gal", "lbs/gal")]
    PerGallon,

    [Spelled("lb/ton", "lbs/ton")]
    PerTon,

    [Spelled("lb/MMcf", "lbs/MMcf", "lb/MMscf", "lbs/MMscf")]
    PerMillionCubicFeet,

    [Spelled("lb/MMBtu", "lbs/MMBtu")]
    PerMmBtu,
}

public enum HeatingValueUnit
{
    [Spelled("Btu/gal")]
    BtuPerGallon,

    [Spelled("MMBtu/1,000 gal", "MMBtu/kgal")]
    MmBtuPerThousandGallons,

    [Spelled("MMBtu/gal")]
    MmBtuPerGallon,

    [Spelled("Btu/cf", "Btu/scf", "Btu/ft3", "MMBtu/MMcf", "MMBtu/MMscf")]
    BtuPerCubicFoot,

    [Spelled("Btu/lb")]
    BtuPerPound,

    [Spelled("MMBtu/ton")]
    MmBtuPerTon,
}

/// <summary>Converts only where the ratio is a definition. Anything that would take a density or a guess gives null.</summary>
public static class Quantities
{
    public const double PoundsPerTon = 2000;

    private enum Measure
    {
        Liquid,
        Mass,
        Gas,
        Heat,
    }

    public static double? In(double quantity, QuantityUnit from, QuantityUnit to) =>
        SizeOf(from).Measure == SizeOf(to).Measure ? quantity * SizeOf(from).Size / SizeOf(to).Size : null;

    /// <summary>The heat in a quantity of fuel, in MMBtu.</summary>
    public static double? Heat(double quantity, QuantityUnit unit, double heatingValue, HeatingValueUnit valueUnit)
    {
        var (per, mmBtu) = valueUnit switch
        {
            HeatingValueUnit.BtuPerGallon => (QuantityUnit.Gallons, 1e-6),
            HeatingValueUnit.MmBtuPerThousandGallons => (QuantityUnit.ThousandGallons, 1),
            HeatingValueUnit.MmBtuPerGallon => (QuantityUnit.Gallons, 1),
            HeatingValueUnit.BtuPerCubicFoot => (QuantityUnit.CubicFeet, 1e-6),
            HeatingValueUnit.BtuPerPound => (QuantityUnit.Pounds, 1e-6),
            _ => (QuantityUnit.Tons, 1),
        };
        return In(quantity, unit, QuantityUnit.MmBtu) ?? In(quantity, unit, per) * heatingValue * mmBtu;
    }

    /// <summary>What the factor's pounds are counted per.</summary>
    public static QuantityUnit Per(this FactorUnit unit) =>
        unit switch
        {
            FactorUnit.PerThousandGallons => QuantityUnit.ThousandGallons,
            FactorUnit.PerGallon => QuantityUnit.Gallons,
            FactorUnit.PerTon => QuantityUnit.Tons,
            FactorUnit.PerMillionCubicFeet => QuantityUnit.MillionCubicFeet,
            _ => QuantityUnit.MmBtu,
        };

    /// <summary>Gallons of a material that was measured by volume or by weight.</summary>
    public static double? Gallons(double quantity, QuantityUnit unit, double poundsPerGallon) =>
        In(quantity, unit, QuantityUnit.Gallons) ?? In(quantity, unit, QuantityUnit.Pounds) / poundsPerGallon;

    private static (Measure Measure, double Size) SizeOf(QuantityUnit unit) =>
        unit switch
        {
            QuantityUnit.Gallons => (Measure.Liquid, 1),
            QuantityUnit.ThousandGallons => (Measure.Liquid, 1000),
            QuantityUnit.Liters => (Measure.Liquid, 1 / Metric.LitersPerGallon),
            QuantityUnit.Pounds => (Measure.Mass, 1),
            QuantityUnit.Tons => (Measure.Mass, PoundsPerTon),
            QuantityUnit.Kilograms => (Measure.Mass, 1 / Metric.KilogramsPerPound),
            QuantityUnit.CubicFeet => (Measure.Gas, 1),
            QuantityUnit.HundredCubicFeet => (Measure.Gas, 100),
            QuantityUnit.ThousandCubicFeet => (Measure.Gas, 1000),
            QuantityUnit.MillionCubicFeet => (Measure.Gas, 1e6),
            QuantityUnit.Therms => (Measure.Heat, 1),
            _ => (Measure.Heat, 10),
        };
}
