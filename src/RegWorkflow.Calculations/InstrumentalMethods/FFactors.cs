namespace RegWorkflow.Calculations.InstrumentalMethods;

public enum Fuel
{
    [Choice("natural-gas", "Natural gas")]
    NaturalGas,

    [Choice("propane", "Propane")]
    Propane,

    [Choice("butane", "Butane")]
    Butane,

    [Choice("oil", "Oil")]
    Oil,

    [Choice("anthracite", "Anthracite")]
    Anthracite,

    [Choice("bituminous", "Bituminous coal")]
    Bituminous,

    [Choice("lignite", "Lignite")]
    Lignite,

    [Choice("wood", "Wood")]
    Wood,

    [Choice("wood-bark", "Wood bark")]
    WoodBark,

    [Choice("municipal-solid-waste", "Municipal solid waste")]
    MunicipalSolidWaste,
}

/// <summary>Volumes of combustion gas in scf/MMBtu: dry, wet, and CO2 alone.</summary>
public sealed record FFactors(double Fd, double? Fw, double Fc)
{
    /// <summary>Method 19, Table 19-2.</summary>
    public static FFactors Of(Fuel fuel) =>
        fuel switch
        {
            Fuel.NaturalGas => new(8710, 10610, 1040),
            Fuel.Propane => new(8710, 10200, 1190),
            Fuel.Butane => new(8710, 10390, 1250),
            Fuel.Oil => new(9190, 10320, 1420),
            Fuel.Anthracite => new(10100, 10540, 1970),
            Fuel.Bituminous => new(9780, 10640, 1800),
            Fuel.Lignite => new(9860, 11950, 1910),
            Fuel.Wood => new(9240, null, 1830),
            Fuel.WoodBark => new(9600, null, 1920),
            Fuel.MunicipalSolidWaste => new(9570, null, 1820),
            _ => throw new ArgumentOutOfRangeException(nameof(fuel)),
        };
}
