using System.Text.RegularExpressions;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Inventory;

/// <summary>Reads what a heading says of the unit of its figures, so that none is stored in another.</summary>
internal static partial class SheetUnits
{
    private static readonly Type[] Known = [typeof(QuantityUnit), typeof(FactorUnit), typeof(HeatingValueUnit)];

    /// <summary>Null where the heading names none.</summary>
    public static string? Of(HeadedTable sheet, int column)
    {
        if (column < 0)
        {
            return null;
        }

        var after = AfterTheName().Match(sheet.Written[column]).Groups[1].Value.Trim();
        return Known.Any(type => Spelling.Read(type, after) is not null) || ChangesTheFigure().IsMatch(after)
            ? after
            : sheet.UnitOf(column);
    }

    public static bool Fits(RecordColumn column, string written) =>
        column.Unit switch
        {
            "%" => (written.Contains('%', StringComparison.Ordinal) || Spelling.Same(written, "percent"))
                && !(ByVolume().IsMatch(written) && IsByWeight(column)),
            "lb/gal" => Spelling.Read(typeof(FactorUnit), written) is FactorUnit.PerGallon,
            "°F" => written.EndsWith("F", StringComparison.OrdinalIgnoreCase),
            { } unit => Spelling.SameUnit(written, unit),
            null => true,
        };

    public static string? KeptIn(RecordColumn column) => IsByWeight(column) ? "% by weight" : column.Unit;

    /// <summary>Checks the figures whose unit is that of their fuel.</summary>
    public static void RequireThatOfFuel(RecordTable table, InventoryRecord record, SheetRow row, RecordNames names)
    {
        foreach (var (column, unit) in table.Columns.Zip(row.Units))
        {
            var kept = (record, column.Property.Name) switch
            {
                _ when unit is null => null,
                (FuelBurned use, nameof(FuelBurned.HeatingValue))
                    when names.Fuels[use.FuelId].HeatingValueUnit is var own
                        && !own.Equals(Spelling.Read(typeof(HeatingValueUnit), unit)) => own.Spelled(),
                (FuelDelivery, nameof(FuelDelivery.Result)) when PartsPerMillion().IsMatch(unit) =>
                    "% by weight for a liquid",
                _ => null,
            };
            if (kept is not null)
            {
                throw column.Refuse($"It is in {unit}, and is kept in {kept}. Nothing is converted by guess.");
            }
        }
    }

    private static bool IsByWeight(RecordColumn column) =>
        column.Property.Name is nameof(Material.Volatiles) or nameof(Material.Water) or nameof(Material.Exempt);

    [GeneratedRegex(@"(?:[(\[]|, | in )([^()\[\]]*)[)\]]?$|(?<=\s)(?=x ?1,?000)(?<1>.*)")]
    private static partial Regex AfterTheName();

    [GeneratedRegex(
        @"\$|%|000|10\^|thousand|million|hundred|metric|tonne|imperial|barrel|\bbbl|fraction|gravity|^s\.?g\.?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ChangesTheFigure();

    [GeneratedRegex(@"\bvol(?:ume)?\b|v/v", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ByVolume();

    [GeneratedRegex("^(?:ppm|mg/kg)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex PartsPerMillion();
}
