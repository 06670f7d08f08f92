using System.Text.RegularExpressions;
using static RegWorkflow.Calculations.Inventory.FuelType;

namespace RegWorkflow.Calculations.Inventory;

/// <summary>What is on record about the sulfur in one shipment.</summary>
/// <param name="IsTraceable">Whether the supplier's name, address and telephone number are on record.</param>
public sealed record SulfurRecord(
    FuelType Fuel,
    double? MaximumPercent,
    string Method,
    double? Result,
    double? MercuryPpm,
    bool IsTraceable,
    bool HasStatement
);

/// <summary>Env-A 806: how the sulfur in a fuel is determined and recorded.</summary>
public static partial class FuelSulfur
{
    /// <summary>The ASTM methods that the rule lists for a fuel; none where it lists none.</summary>
    public static IReadOnlyList<string> MethodsFor(FuelType fuel) =>
        fuel switch
        {
            // Env-A 806.02(a), Table 8.1.
            UltraLowSulfurDiesel => ["D2622", "D5453", "D3120", "D7039"],
            No2Oil or No4Oil or OffRoadDiesel or Jp8 => ["D1552", "D2622", "D5453", "D4294"],
            No6Oil or CrudeOil => ["D1552", "D2622", "D4294"],
            OnRoadDiesel or AviationGasoline => ["D2622", "D5453"],
            Kerosene => ["D2622"],
            JetA1 or JetB or Jp4 => ["D2622", "D5453", "D4294"],
            Gasoline => ["D2622", "D5453", "D3120"],
            // Env-A 806.02(b)(1): whichever of those applies.
            Blend => ["D1552", "D2622", "D5453", "D4294", "D3120", "D7039"],
            // Env-A 806.03.
            NaturalGas => ["D1072", "D4084", "D3246", "D5504", "D6228"],
            LpGas => ["D2420", "D2784"],
            _ => [],
        };

    /// <summary>Why the method will not do for the fuel; null if it will, or if none is named.</summary>
    public static string? MethodFault(FuelType fuel, string method)
    {
        var (listed, named) = (MethodsFor(fuel), Designation().Match(method));
        var rule = fuel is NaturalGas or LpGas ? "Env-A 806.03" : "Env-A 806.02, Table 8.1";
        return method.Length == 0 ? null
            : fuel == Coal && !named.Success ? $"“{method}” is not an ASTM method (Env-A 806.04)."
            : listed.Count > 0 && !listed.Contains($"D{named.Groups[1].Value}")
                ? $"“{method}” is not a method for {fuel.Spelled()}. Use ASTM {string.Join(", ", listed)} ({rule})."
            : null;
    }

    /// <summary>What the record of a shipment lacks.</summary>
    public static IEnumerable<string> Faults(SulfurRecord shipment)
    {
        if (MethodFault(shipment.Fuel, shipment.Method) is { } fault)
        {
            yield return fault;
        }

        // 806.05 covers liquid fuel and coal, and its (b) lets a statement do for the lighter liquids.
        var statementWillDo = shipment.Fuel is not (No5Oil or No6Oil or UsedOil or CrudeOil or Coal);
        if (shipment.Fuel is NaturalGas or LpGas or Wood or Other || (statementWillDo && shipment.HasStatement))
        {
            yield break;
        }

        if (shipment.MaximumPercent is null)
        {
            yield return statementWillDo
                ? "It needs its maximum sulfur, or the supplier's statement (Env-A 806.05(a)(1), (b))."
                : $"It needs its maximum sulfur; a supplier's statement will not do for {shipment.Fuel.Spelled()} (Env-A 806.05(a)(1), (b)).";
        }

        var isAnalyzed = shipment.Method.Length > 0 && shipment.Result is not null;
        if (shipment.Fuel == Coal && (!isAnalyzed || shipment.MercuryPpm is null))
        {
            yield return "Coal needs its method, its sulfur in lb/MMBtu and its mercury (Env-A 806.04).";
        }
        else if (!isAnalyzed && !shipment.IsTraceable)
        {
            yield return "It needs the method and its result, or the supplier's name, address and telephone number (Env-A 806.05(a)(2)).";
        }
    }

    /// <summary>The weight average of Env-A 806.02(b)(2); null where there is nothing to weigh.</summary>
    public static double? Weighted(IReadOnlyCollection<(double Weight, double Percent)> parts) =>
        parts.Sum(part => part.Weight) is > 0 and var total
            ? parts.Sum(part => part.Weight * part.Percent) / total
            : null;

    [GeneratedRegex(@"(?:\bD|ASTM)[ -]?D?[ -]?([0-9]{4})(?![0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex Designation();
}
