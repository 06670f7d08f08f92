namespace RegWorkflow.Calculations.InstrumentalMethods;

public enum RatePollutant
{
    [Choice("NOx", "NOx (as NO2)", "NO2")]
    Nox,

    [Choice("SO2", "SO2")]
    So2,

    [Choice("CO", "CO")]
    Co,

    [Choice("other", "Other (give its molecular weight)")]
    Other,
}

/// <summary>Each gas is given dry or wet. An F factor that is entered replaces the fuel's from Table 19-2.</summary>
public sealed record EmissionRateInput(
    [Field("Pollutant")] RatePollutant Pollutant,
    [Field("Concentration, dry", "ppm", Max = 1e6)] double? PpmDry = null,
    [Field("Concentration, wet", "ppm", Max = 1e6, Rare = true)] double? PpmWet = null,
    [Field("O2, dry", "%")] double? OxygenDry = null,
    [Field("O2, wet", "%", Rare = true)] double? OxygenWet = null,
    [Field("CO2, dry", "%", Allowed.Positive, Max = 100)] double? CarbonDioxideDry = null,
    [Field("CO2, wet", "%", Allowed.Positive, Max = 100, Rare = true)] double? CarbonDioxideWet = null,
    [Field("Moisture", "fraction", Allowed.Fraction, Rare = true)] double? MoistureFraction = null,
    [Field("Fuel", Help = "Takes the F factors from Method 19, unless you enter them.")] Fuel? Fuel = null,
    [Field("Dry F factor (Fd)", "dscf/MMBtu", Allowed.Positive, Rare = true)] double? Fd = null,
    [Field("Wet F factor (Fw)", "wscf/MMBtu", Allowed.Positive, Rare = true)] double? Fw = null,
    [Field("CO2 F factor (Fc)", "scf/MMBtu", Allowed.Positive, Rare = true)] double? Fc = null,
    [Field("Correct to O2 of", "%")] double? ReferenceOxygen = null,
    [Field("Correct to CO2 of", "%", Allowed.Positive, Max = 100, Rare = true)] double? ReferenceCarbonDioxide = null,
    [Field("Stack flow, dry", "scfh")] double? DryScfh = null,
    [Field("Stack flow, wet", "scfh", Rare = true)] double? WetScfh = null,
    [Field("Heat input", "MMBtu/hr", Help = "Fuel rate times heating value; gives lb/hr without a stack flow.")]
        double? HeatInput = null,
    [Field(
        "Molecular weight",
        "lb/lb-mole",
        Allowed.Positive,
        Help = "Replaces the pollutant's conversion factor.",
        Rare = true
    )]
        double? MolecularWeight = null,
    [Field("CO2 removed before the analyzer (Method 10)", "%", Allowed.Percent, Rare = true)]
        double? CarbonDioxideRemoved = null,
    [Field("Edition", Rare = true)] MethodEdition Edition = MethodEdition.InForce
);

/// <summary>Each rate is null when the input lacks what it needs.</summary>
public sealed record EmissionRateResult(
    [Field("Concentration, dry", "ppm")] double? PpmDry,
    [Field("Emission rate", "lb/MMBtu")] double? LbPerMMBtu,
    [Field("Emission rate", "ng/J")] double? NgPerJoule,
    [Field("Concentration at 15% O2", "ppm")] double? PpmAt15PercentOxygen,
    [Field("Concentration at the chosen O2", "ppm")] double? PpmAtReferenceOxygen,
    [Field("Concentration at the chosen CO2", "ppm")] double? PpmAtReferenceCarbonDioxide,
    [Field("Mass rate", "lb/hr")] double? LbPerHour
);
