using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.Reduction;
using static System.FormattableString;

namespace RegWorkflow.Application.Monitoring;

/// <summary>
/// Puts a monitor's hours into the units of a standard. A rate that the plant's data system gives is taken as it is;
/// any other is worked out by Method 19 on a dry basis.
/// </summary>
internal sealed class MonitorRates(DeviceHours device, MonitorRecords own)
{
    private const string Recorded = "As the data system recorded it";

    private readonly DeviceReduction _settings = device.Records.Settings;

    public Rate Main
    {
        get
        {
            var quantity = device.Main(own.Monitor.Id).Quantity;
            return new(MonitorUnits.Of(own.Monitor, quantity), Recorded, device.Of(own.Monitor.Id, quantity)!);
        }
    }

    public DerivedRate PerMMBtu =>
        field ??= Ready(Rate.PerMMBtu).Or(ByOxygen).Or(ByCarbonDioxide) is { Rate: not null } found
            ? found
            : ByOxygen();

    public DerivedRate PerHour =>
        field ??= Ready(Rate.PerHour).Or(ByFlow).Or(ByHeatInput) is { Rate: not null } found
            ? found
            : DerivedRate.Lacking("a recorded mass rate, or a stack flow in scfh or scfm, or heat input with lb/MMBtu");

    public DerivedRate Ppm =>
        device.Of(own.Monitor.Id, Quantity.Reading) is { } hours && MonitorUnits.PpmPerUnit(own.Monitor) is { } factor
            ? DerivedRate.Of(factor == 1 ? own.Monitor.Unit : "ppm", Recorded, Times(hours, factor))
            : DerivedRate.Lacking("readings in ppm");

    private DerivedRate DryPpm => Ppm.Then(ppm => Dry(own, ppm, HourlyRates.DryConcentration));

    private FFactors? Table => _settings.Fuel is { } fuel ? FFactors.Of(fuel) : null;

    public DerivedRate AtOxygen(double reference) =>
        DryPpm.Then(ppm =>
            Diluent(Pollutants.O2)
                .Then(o2 =>
                    DerivedRate.Of(
                        Invariant($"ppm at {reference}% O2"),
                        Invariant($"C × (20.9 − {reference}) / (20.9 − O2), dry"),
                        HourlyRates.AtOxygen(ppm.Hours, o2.Hours, reference)
                    )
                )
        );

    private static Hour[] Times(Hour[] hours, double factor) => [.. hours.Select(hour => hour.Times(factor))];

    private DerivedRate Ready(string unit) =>
        Enum.GetValues<Quantity>()
            .Where(quantity => MonitorUnits.Of(own.Monitor, quantity) == unit)
            .Select(quantity => device.Of(own.Monitor.Id, quantity))
            .FirstOrDefault(hours => hours is not null)
            is { } ready
            ? DerivedRate.Of(unit, Recorded, ready)
            : DerivedRate.Lacking(unit);

    private DerivedRate ByOxygen() =>
        Convert(
            (rates, ppm, k) =>
                Diluent(Pollutants.O2)
                    .Then(o2 =>
                        (_settings.Fd ?? Table?.Fd) is { } fd
                            ? DerivedRate.Of(
                                Rate.PerMMBtu,
                                Invariant($"Method 19, Eq. 19-1, with {k} and Fd = {fd} dscf/MMBtu"),
                                rates.PoundsPerMMBtuByOxygen(ppm, o2.Hours, fd)
                            )
                            : DerivedRate.LackingSetting("the fuel or its F factor")
                    )
        );

    private DerivedRate ByCarbonDioxide() =>
        Convert(
            (rates, ppm, k) =>
                Diluent(Pollutants.CO2)
                    .Then(co2 =>
                        (_settings.Fc ?? Table?.Fc) is { } fc
                            ? DerivedRate.Of(
                                Rate.PerMMBtu,
                                Invariant($"Method 19, Eq. 19-6, with {k} and Fc = {fc} scf/MMBtu"),
                                rates.PoundsPerMMBtuByCarbonDioxide(ppm, co2.Hours, fc)
                            )
                            : DerivedRate.Lacking("Fc")
                    )
        );

    private DerivedRate ByFlow() =>
        Partner(Pollutants.Flow) is var (flow, hours) && MonitorUnits.ScfhPerUnit(flow.Monitor) is { } factor
            ? Convert(
                (rates, ppm, k) =>
                    Dry(flow, new("scfh", "", Times(hours, factor)), HourlyRates.DryFlow)
                        .Then(scfh =>
                            DerivedRate.Of(
                                Rate.PerHour,
                                $"K × C × Q, dry, with {k} and the flow of {flow.Monitor.Name}",
                                rates.PoundsPerHourByFlow(ppm, scfh.Hours)
                            )
                        )
            )
            : DerivedRate.Lacking("stack flow");

    private DerivedRate ByHeatInput() =>
        device.HeatInput is { } heat
            ? PerMMBtu.Then(rate =>
                DerivedRate.Of(
                    Rate.PerHour,
                    "lb/MMBtu × heat input",
                    HourlyRates.PoundsPerHourByHeatInput(rate.Hours, heat)
                )
            )
            : DerivedRate.Lacking("heat input");

    private DerivedRate Convert(Func<HourlyRates, Hour[], string, DerivedRate> convert)
    {
        var pollutant = own.Monitor.Parameter switch
        {
            Pollutants.NOx => RatePollutant.Nox,
            Pollutants.SO2 => RatePollutant.So2,
            Pollutants.CO => RatePollutant.Co,
            _ => RatePollutant.Other,
        };
        var weight = own.Settings.MolecularWeight;
        if (pollutant == RatePollutant.Other && weight is null)
        {
            return DerivedRate.LackingSetting("its molecular weight");
        }

        var k = weight is null
            ? Invariant($"K = {EmissionRate.LbPerScfPerPpm(pollutant):0.000e0} lb/scf per ppm")
            : Invariant($"a molecular weight of {weight}");
        return DryPpm.Then(ppm => convert(new(pollutant, weight), ppm.Hours, k));
    }

    private DerivedRate Diluent(string gas) =>
        Partner(gas) is var (monitor, hours)
            ? Dry(monitor, new("%", "", hours), HourlyRates.DryConcentration)
            : DerivedRate.Lacking($"readings of an {gas} monitor");

    private DerivedRate Dry(MonitorRecords monitor, Rate measured, Func<Hour[], Hour[], Hour[]> dry)
    {
        if (!monitor.Settings.IsWet && !MonitorUnits.SaysWet(monitor.Monitor))
        {
            return new(measured);
        }

        var moisture = Partner(Pollutants.Moisture)?.Hours
            ?? (
                _settings.MoisturePercent is { } percent
                    ? [.. measured.Hours.Select(hour => hour with { Average = percent, PlantSubstitute = null })]
                    : null
            );
        return moisture is null
            ? DerivedRate.Lacking($"the moisture, since {monitor.Monitor.Name} reads wet")
            : new(measured with { Hours = dry(measured.Hours, moisture) });
    }

    /// <summary>Of several monitors of the parameter, the one with the most valid hours.</summary>
    private (MonitorRecords Monitor, Hour[] Hours)? Partner(string parameter) =>
        (
            from other in device.Records.Monitors
            where other.Monitor.Parameter == parameter
            let hours = device.Of(other.Monitor.Id, Quantity.Reading)
            where hours?.Any(hour => (hour.Average ?? hour.PlantSubstitute) is not null) == true
            orderby hours.Count(hour => hour.Kind == HourKind.Valid) descending
            select ((MonitorRecords, Hour[])?)(other, hours)
        ).FirstOrDefault();
}
