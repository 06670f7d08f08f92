using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class RateTests
{
    private static readonly HourlyRates Nox = new(RatePollutant.Nox);

    [Fact]
    public void A_concentration_is_corrected_unless_the_oxygen_is_that_of_air()
    {
        var corrected = HourlyRates.AtOxygen(Hours(30, -1, 30), Hours(9.1, 9.1, 20.9), reference: 15);

        Assert.Equal(15, corrected[0].ValidAverage!.Value, 9);
        Assert.Equal(-0.5, corrected[1].ValidAverage!.Value, 9);
        Assert.Null(corrected[2].ValidAverage);
    }

    [Fact]
    public void Rates_follow_Method_19()
    {
        // 1.194e-7 × 100 × 8710 × 2; 1.194e-7 × 100 × 1040 × 10; 1.194e-7 × 100 × 1e6 × 0.9
        var byOxygen = Nox.PoundsPerMMBtuByOxygen(Hours(100), Hours(10.45), 8710);
        var dryFlow = HourlyRates.DryFlow(Hours(1e6), Hours(10));

        Assert.Equal(0.2079948, byOxygen[0].Average!.Value, 9);
        Assert.Equal(0.124176, Nox.PoundsPerMMBtuByCarbonDioxide(Hours(100), Hours(10), 1040)[0].Average!.Value, 9);
        Assert.Equal(10.746, Nox.PoundsPerHourByFlow(Hours(100), dryFlow)[0].Average!.Value, 9);
        Assert.Equal(20.79948, HourlyRates.PoundsPerHourByHeatInput(byOxygen, Hours(100))[0].Average!.Value, 9);
        Assert.Equal(100, HourlyRates.DryConcentration(Hours(90), Hours(10))[0].Average!.Value, 9);
    }

    [Fact]
    public void A_rolling_hourly_average_answers_for_its_newest_hour()
    {
        var averages = RollingAverages.OfHours(Hours(10, 20, 60, null, null), 3, 2);

        Assert.Equal([30, 40, null], averages.Select(average => average.Value));
        Assert.Equal((Between(0, 3), Between(2, 3)), (averages[0].Period, averages[0].Step));
    }

    [Fact]
    public void Operating_days_skip_idle_days_and_weigh_by_valid_hours()
    {
        var rates = Days("1440v 1440- 360v 1080m", 10, 0, 40);

        var average = RollingAverages.PoundsPerHour(rates, 2).Single();

        Assert.Equal((Between(0, 72), Between(48, 72)), (average.Period, average.Step));
        Assert.Equal(((24 * 10) + (6 * 40)) / 30.0, average.Value);
        Assert.Empty(RollingAverages.MeanOfHours(rates, 3));
    }

    [Fact]
    public void Pounds_per_MMBtu_weigh_by_heat_input_where_a_plain_mean_does_not()
    {
        var (rates, heat) = (Days("2880v", 0.1, 0.4), Days("2880v", 200, 100));

        Assert.Equal(0.2, RollingAverages.PoundsPerMMBtu(rates, heat, 2)[0].Value!.Value, 9);
        Assert.Equal(0.25, RollingAverages.MeanOfHours(rates, 2)[0].Value!.Value, 9);
    }

    private static Hour[] Days(string runs, params double[] values) =>
        HourlyReduction.Of(Minutes(Runs(runs), minute => values[minute / 1440]));
}
