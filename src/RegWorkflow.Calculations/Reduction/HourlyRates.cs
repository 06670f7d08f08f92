using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>
/// Puts a pollutant's hourly concentrations into the units of a standard, by Method 19. Both series of a conversion are
/// of the same hours and on the same moisture basis. An hour whose diluent reads as ambient air has no rate.
/// </summary>
/// <param name="molecularWeight">Needed for a pollutant that Method 19 gives no conversion factor.</param>
public sealed class HourlyRates(RatePollutant pollutant, double? molecularWeight = null)
{
    // Every equation is proportional to the concentration, so a reading just below zero needs no special case.
    private readonly EmissionRateInput _onePpm = new(pollutant, PpmDry: 1, MolecularWeight: molecularWeight);

    public static Hour[] AtOxygen(Hour[] ppm, Hour[] oxygen, double reference) =>
        Convert(
            ppm,
            oxygen,
            o2 => IsFlueGas(o2) ? new(RatePollutant.Nox, 1, OxygenDry: o2, ReferenceOxygen: reference) : null,
            result => result.PpmAtReferenceOxygen
        );

    public Hour[] PoundsPerMMBtuByOxygen(Hour[] ppm, Hour[] oxygen, double fd) =>
        Convert(ppm, oxygen, o2 => IsFlueGas(o2) ? _onePpm with { OxygenDry = o2, Fd = fd } : null, r => r.LbPerMMBtu);

    public Hour[] PoundsPerMMBtuByCarbonDioxide(Hour[] ppm, Hour[] carbonDioxide, double fc) =>
        Convert(
            ppm,
            carbonDioxide,
            co2 => Limit.Above(co2, 0) && co2 <= 100 ? _onePpm with { CarbonDioxideDry = co2, Fc = fc } : null,
            result => result.LbPerMMBtu
        );

    public Hour[] PoundsPerHourByFlow(Hour[] ppm, Hour[] scfh)
    {
        var poundsPerScf = EmissionRate.Calculate(_onePpm with { DryScfh = 1 }).Result.LbPerHour;
        return Combine(ppm, scfh, (concentration, flow) => flow < 0 ? null : concentration * flow * poundsPerScf);
    }

    public static Hour[] PoundsPerHourByHeatInput(Hour[] poundsPerMMBtu, Hour[] mmBtuPerHour) =>
        Combine(poundsPerMMBtu, mmBtuPerHour, (rate, heat) => heat < 0 ? null : rate * heat);

    public static Hour[] DryConcentration(Hour[] wet, Hour[] percentMoisture) =>
        Combine(wet, percentMoisture, (value, water) => water is >= 0 and < 100 ? value / (1 - (water / 100)) : null);

    public static Hour[] DryFlow(Hour[] wet, Hour[] percentMoisture) =>
        Combine(wet, percentMoisture, (flow, water) => water is >= 0 and < 100 ? flow * (1 - (water / 100)) : null);

    private static bool IsFlueGas(double oxygen) =>
        (oxygen == 0 || Limit.Above(oxygen, 0)) && Limit.Below(oxygen, EmissionRate.OxygenInAir);

    private static Hour[] Convert(
        Hour[] ppm,
        Hour[] diluent,
        Func<double, EmissionRateInput?> perPpm,
        Func<EmissionRateResult, double?> choose
    ) =>
        Combine(ppm, diluent, (value, percent) =>
            perPpm(percent) is { } input ? value * choose(EmissionRate.Calculate(input).Result) : null
        );

    private static Hour[] Combine(Hour[] first, Hour[] second, Func<double, double, double?> equation) =>
        [.. first.Zip(second, (a, b) => a.Combine(b, equation))];
}
