using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <param name="Tons">For each year of the comparison; null where it is not known.</param>
public sealed record DeviceTotals(
    Guid DeviceId,
    string Device,
    string Pollutant,
    IReadOnlyList<double?> Tons,
    string Link
)
{
    public bool IsLargeChange => Tons is [.., { } before, { } now] && StatementThresholds.IsLargeChange(before, now);

    /// <summary>From the year before the last to the last.</summary>
    public double? ChangePercent => Tons is [.., > 0 and var before, { } now] ? (now - before) * 100 / before : null;
}

/// <summary>Tons by device and pollutant, for a year and those before it.</summary>
public sealed record YearComparison(IReadOnlyList<int> Years, IReadOnlyList<DeviceTotals> Rows)
{
    internal const int EarlierYears = 4;

    /// <summary>True while the last year runs, so that its tons cannot be set against a whole year's.</summary>
    public bool IsUnfinished { get; private init; }

    internal static IEnumerable<StatedTotal> TotalsOf(YearEmissions emissions) =>
        from emission in emissions.All
        group emission.Pounds by (emission.Device.Id, emission.Pollutant) into same
        let pounds = same.Total()
        where pounds is not null
        select new StatedTotal
        {
            Year = emissions.Records.Year,
            DeviceId = same.Key.Id,
            Pollutant = same.Key.Pollutant,
            Tons = pounds.Value / Quantities.PoundsPerTon,
        };

    internal static YearComparison Of(YearEmissions emissions, IReadOnlyList<StatedTotal> earlier)
    {
        var (year, names) = (emissions.Records.Year, emissions.Records.Names);
        var first = earlier.Select(total => total.Year).Append(year).Min();
        List<int> years = [.. Enumerable.Range(first, year - first + 1)];
        var totals = earlier.Concat(TotalsOf(emissions)).ToLookup(total => (total.DeviceId, total.Pollutant));
        var rows =
            from key in emissions
                .All.Select(emission => (DeviceId: emission.Device.Id, emission.Pollutant))
                .Union(totals.Select(same => same.Key))
            orderby key.Pollutant, names.NameOf(key.DeviceId)
            let link = emissions.All.FirstOrDefault(emission => (emission.Device.Id, emission.Pollutant) == key)?.Link
                ?? RecordTables.Link<StatedTotal>(year, null, key.DeviceId)
            select new DeviceTotals(
                key.DeviceId,
                names.NameOf(key.DeviceId),
                key.Pollutant,
                [.. years.Select(each => totals[key].FirstOrDefault(total => total.Year == each)?.Tons)],
                link
            );
        return new(years, [.. rows]) { IsUnfinished = emissions.Records.Today.Year <= year };
    }
}
