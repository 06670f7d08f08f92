using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>One fuel in one device for one month, with what applies to it.</summary>
internal sealed class FuelLine(YearRecords records, FuelBurned use)
{
    public FuelBurned Use => use;

    public Fuel Fuel => records.Names.Fuels[use.FuelId];

    public double HeatingValue => use.HeatingValue ?? Fuel.HeatingValue;

    public string Link => RecordTables.Link<FuelBurned>(records.Year, use.On, use.DeviceId, use.FuelId);

    /// <summary>In MMBtu; null where the quantity's unit does not go with the heating value's.</summary>
    public double? Heat =>
        use.Quantity == 0 ? 0 : Quantities.Heat(use.Quantity, use.Unit, HeatingValue, Fuel.HeatingValueUnit);

    /// <summary>Percent by weight: the month's own, or else the year's blends or deliveries, or else the fuel's.</summary>
    public (double Percent, string Source, string Link)? Sulfur =>
        use.Sulfur is { } own ? (own, "the month's record", Link)
        : FuelSulfur.Weighted([
            .. records.Blends.Where(part => part.BlendId == use.FuelId).Select(part => (part.Weight, part.Sulfur)),
        ])
            is { } blended
            ? (
                blended,
                "weight average of the year's blends, Env-A 806.02(b)(2)",
                RecordTables.Link<BlendPart>(records.Year, null, use.FuelId)
            )
        : DeliveredSulfur() is { } delivered
            ? (
                delivered,
                "average of the year's deliveries, weighted by quantity",
                RecordTables.Link<FuelDelivery>(records.Year, null, use.FuelId)
            )
        : Fuel.Sulfur is { } usual ? (usual, Fuel.Source, RecordTables.Link<Fuel>(records.Year, null, use.FuelId))
        : null;

    public EmissionFactor? FactorFor(string pollutant) =>
        records
            .Factors.Where(f =>
                f.DeviceId == use.DeviceId && f.FuelId == use.FuelId && f.Pollutant == pollutant && !(f.From > use.On)
            )
            .MaxBy(f => f.From ?? DateOnly.MinValue);

    /// <summary>The factor with the sulfur put in.</summary>
    public double? RateOf(EmissionFactor factor) => factor.TimesSulfur ? factor.Value * Sulfur?.Percent : factor.Value;

    /// <summary>The quantity in what the factor is counted per; null where it cannot be had without a guess.</summary>
    public double? ActivityFor(EmissionFactor factor) =>
        factor.Unit == FactorUnit.PerMmBtu ? Heat : Quantities.In(use.Quantity, use.Unit, factor.Unit.Per());

    public double? PoundsOf(string pollutant) =>
        use.Quantity == 0 ? 0
        : FactorFor(pollutant) is { } factor ? ActivityFor(factor) * RateOf(factor)
        : null;

    /// <summary>Why <see cref="PoundsOf"/> is unknown.</summary>
    public RecordProblem? ProblemWith(string pollutant)
    {
        var (where, factors) = (
            $"{records.Names.NameOf(use.DeviceId)}, {Fuel.Name}",
            RecordTables.Link<EmissionFactor>(records.Year, null, use.DeviceId)
        );
        return PoundsOf(pollutant) is not null ? null
            : FactorFor(pollutant) is not { } factor
                ? new($"{where}: there is no {pollutant} emission factor.", factors)
            : RateOf(factor) is null
                ? new(
                    $"{where}: the {pollutant} factor needs the fuel's sulfur, and none is on record.",
                    RecordTables.Link<Fuel>(records.Year, null, use.FuelId)
                )
            : factor.Unit == FactorUnit.PerMmBtu ? null
            : new(
                $"{where}: the quantity is in {use.Unit.Spelled()}, which does not match the {pollutant} factor in {factor.Unit.Spelled()}.",
                factors
            );
    }

    // A liquid's analysis is in percent, and is closer than its maximum. Coal's is in other units.
    private double? DeliveredSulfur()
    {
        var deliveries = records.Deliveries.Where(delivery => delivery.FuelId == use.FuelId).ToList();
        var isPercent = Fuel.Type is not (FuelType.Coal or FuelType.NaturalGas or FuelType.LpGas);
        var parts = deliveries
            .Select(d =>
                (
                    Weight: Quantities.In(d.Quantity, d.Unit, deliveries[0].Unit),
                    Percent: (isPercent ? d.Result : null) ?? d.MaximumSulfur
                )
            )
            .Where(part => part.Percent is not null)
            .ToList();
        return parts.Exists(part => part.Weight is null)
            ? null
            : FuelSulfur.Weighted([.. parts.Select(part => (part.Weight!.Value, part.Percent!.Value))]);
    }
}
