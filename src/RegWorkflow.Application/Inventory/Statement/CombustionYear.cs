using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>What one device burned in a year, and what that emitted.</summary>
internal sealed class CombustionYear(YearRecords records, Device device, bool needsSo2)
{
    public Device Device => device;

    public IReadOnlyList<FuelLine> Lines { get; } =
    [
        .. records
            .Burned.Where(use => use.DeviceId == device.Id)
            .Select(use => new FuelLine(records, use))
            .OrderBy(line => line.Use.On)
            .ThenBy(line => line.Fuel.Name, StringComparer.Ordinal),
    ];

    public double? Heat => Lines.Select(line => line.Heat).Total();

    /// <summary>NOx, SO2 where the Act asks for it, and whatever else has a factor or a monitor.</summary>
    public IEnumerable<string> Reported =>
        Pollutants.Names.Where(pollutant =>
            pollutant == Pollutants.NOx
            || (pollutant == Pollutants.SO2 && needsSo2)
            || Lines.Any(line => line.FactorFor(pollutant) is not null)
            || Lines.Where(line => line.Use.Quantity > 0).ToList() is [_, ..] burning
                && burning.TrueForAll(line => MonitoredIn(pollutant, line.Use.On) is not null)
        );

    /// <summary>The CEMS's total for a month, where that lacks no hour of operation.</summary>
    public MonthlyMass? MonitoredIn(string pollutant, DateOnly month) =>
        AnyMonitored(pollutant, month) is { UnknownHours: 0, Total.UnfilledHours: 0 } whole ? whole : null;

    public string MonitorLink(DateOnly month) =>
        $"monitoring/devices/{device.Id}?quarter={Processes.Quarter.Of(month)}";

    public Emission EmissionOf(string pollutant)
    {
        var train = ControlYear.Train(records, device.Id, pollutant);
        var byFactor = Lines
            .Where(line => line.Use.Quantity > 0 && MonitoredIn(pollutant, line.Use.On) is null)
            .ToLookup(line => line.FactorFor(pollutant)?.IsBeforeControl == true);
        string?[] methods =
        [
            Months.Of(records.Year).Any(month => MonitoredIn(pollutant, month) is not null) ? "CEMS" : null,
            .. byFactor
                .SelectMany(lines => lines)
                .Select(line => line.FactorFor(pollutant) is { } factor ? $"Emission factor ({factor.Source})" : null),
        ];
        return new(
            device,
            pollutant,
            string.Join("; ", methods.OfType<string>().Distinct()),
            RecordTables.Link<FuelBurned>(records.Year, null, device.Id),
            [
                .. Months
                    .Of(records.Year)
                    .Select(month =>
                        EmissionMonth.Of(
                            month,
                            Sum(true, month),
                            Sum(false, month) + (MonitoredIn(pollutant, month)?.Total.Pounds ?? 0),
                            train
                        )
                    ),
            ],
            NeedsEfficiency: byFactor[true].Any()
        );

        double? Sum(bool beforeControl, DateOnly month) =>
            byFactor[beforeControl]
                .Where(line => line.Use.On == month)
                .Select(line => line.PoundsOf(pollutant))
                .Total();
    }

    public IEnumerable<RecordProblem> Problems() =>
        EmptyMonths()
            .Concat(
                from line in Lines
                where line.Heat is null
                select new RecordProblem(
                    $"{device.Name}, {line.Fuel.Name}: the quantity is in {line.Use.Unit.Spelled()}, which does not match the heating value in {line.Fuel.HeatingValueUnit.Spelled()}.",
                    RecordTables.Link<FuelBurned>(records.Year, null, device.Id, line.Fuel.Id)
                )
            )
            .Concat(
                Reported
                    .SelectMany(pollutant =>
                        Lines
                            .Where(line => MonitoredIn(pollutant, line.Use.On) is null)
                            .Select(line => line.ProblemWith(pollutant))
                    )
                    .OfType<RecordProblem>()
            )
            .Concat(Reported.SelectMany(ShortMonths))
            .DistinctBy(problem => problem.Text);

    private MonthlyMass? AnyMonitored(string pollutant, DateOnly month) =>
        records.Monitored.FirstOrDefault(mass =>
            mass.DeviceId == device.Id && mass.Pollutant == pollutant && mass.Month == month.Month
        );

    private IEnumerable<RecordProblem> ShortMonths(string pollutant) =>
        Months
            .Of(records.Year)
            .Where(month => month.MonthEnd() < records.Today)
            .Where(month => AnyMonitored(pollutant, month) is not null && MonitoredIn(pollutant, month) is null)
            .ToList()
            is [var first, ..] months
            ?
            [
                new(
                    $"{device.Name}: the {pollutant} monitor has hours with neither data nor substitute data in {Months.InWords(months)}, so the emission factor is used there.",
                    MonitorLink(first)
                )
                {
                    IsWarning = true,
                },
            ]
            : [];

    private IEnumerable<RecordProblem> EmptyMonths() =>
        from fuel in Lines.GroupBy(line => line.Fuel)
        let empty = records.MonthsInService(device).Except(fuel.Select(line => line.Use.On)).ToList()
        where empty.Count > 0
        select new RecordProblem(
            $"{device.Name}, {fuel.Key.Name}: the quantity is empty for {Months.InWords(empty)}.",
            RecordTables.Link<FuelBurned>(records.Year, null, device.Id, fuel.Key.Id)
        )
        {
            Gap = RecordGap.Of(
                "None was burned then",
                empty.Select(month => new FuelBurned
                {
                    On = month,
                    DeviceId = device.Id,
                    FuelId = fuel.Key.Id,
                    Unit = fuel.First().Use.Unit,
                }),
                records.Names
            ),
        };
}
