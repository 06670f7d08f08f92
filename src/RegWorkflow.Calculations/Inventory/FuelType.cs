namespace RegWorkflow.Calculations.Inventory;

/// <summary>The fuels of Env-A 806, Table 8.1 first.</summary>
public enum FuelType
{
    [Spelled("Ultra-low sulfur diesel", "ULSD")]
    UltraLowSulfurDiesel,

    [Spelled("No. 2 oil", "#2 oil", "No. 2 fuel oil", "#2 fuel oil")]
    No2Oil,

    [Spelled("No. 4 oil", "#4 oil", "No. 4 fuel oil", "#4 fuel oil")]
    No4Oil,

    [Spelled("No. 6 oil", "#6 oil", "No. 6 fuel oil", "#6 fuel oil")]
    No6Oil,

    [Spelled("Off-road diesel")]
    OffRoadDiesel,

    [Spelled("Crude oil")]
    CrudeOil,

    [Spelled("On-road low sulfur diesel")]
    OnRoadDiesel,

    [Spelled("Kerosene", "Kerosene-1", "Kerosene-2")]
    Kerosene,

    [Spelled("Jet A-1")]
    JetA1,

    [Spelled("Jet B")]
    JetB,

    [Spelled("JP-4")]
    Jp4,

    [Spelled("JP-8")]
    Jp8,

    [Spelled("Aviation gasoline")]
    AviationGasoline,
    Gasoline,

    [Spelled("No. 5 oil", "#5 oil", "No. 5 fuel oil", "#5 fuel oil")]
    No5Oil,

    [Spelled("Used oil", "Waste oil")]
    UsedOil,

    [Spelled("Blended liquid fuel", "Blend")]
    Blend,

    [Spelled("Natural gas")]
    NaturalGas,

    [Spelled("LP gas", "LPG", "Propane")]
    LpGas,
    Coal,

    [Spelled("Wood", "Biomass")]
    Wood,
    Other,
}
