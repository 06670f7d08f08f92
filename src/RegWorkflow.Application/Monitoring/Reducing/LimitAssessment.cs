using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Averages a monitor's valid data as each of its standards says. Substitute data never enters: Env-A 808.12(e).</summary>
internal sealed class LimitAssessment(DeviceHours device, MonitorRecords monitor, MonitorRates rates, Period quarter)
{
    public LimitResult Of(EmissionLimit limit)
    {
        var derived = RateFor(limit);
        if (derived.Rate is not { } rate)
        {
            return new(limit, null, $"It needs {derived.Lacks}.") { LacksSetting = derived.LacksSetting };
        }

        var (averages, words) = AveragesFor(limit, rate);
        if (averages is null)
        {
            return new(limit, null, words);
        }

        var result = new LimitResult(limit, rate.During(quarter), null) { Validity = words };
        var settings = monitor.Settings;
        var allowance =
            result.IsOfMinutes && settings is { AllowanceMinutes: { } minutes, AllowanceWindowMinutes: { } window }
                ? new OpacityAllowance(minutes, window, settings.AllowanceCeiling)
                : null;
        var exempt = monitor.Log.Where(entry =>
            entry.Kind == LogKind.Exempt
            || (settings.ExemptsStartupAndShutdown && entry.Kind is LogKind.Startup or LogKind.Shutdown)
        );
        return result with
        {
            Averages = [.. averages.Where(average => quarter.Contains(average.Step.Start))],
            Exceedances =
            [
                .. Exceedance
                    .Among(averages, limit.Value, exempt.Select(entry => entry.Period), allowance)
                    .Where(found => quarter.Contains(found.Period.Start)),
            ],
        };
    }

    private DerivedRate RateFor(EmissionLimit limit) =>
        limit.Unit switch
        {
            LimitUnit.Ppm => limit.ReferenceOxygen is { } oxygen ? rates.AtOxygen(oxygen) : rates.Ppm,
            LimitUnit.PoundsPerMMBtu => rates.PerMMBtu,
            LimitUnit.PoundsPerHour or LimitUnit.TonsPerYear => rates.PerHour,
            LimitUnit.PercentOpacity => new(rates.Main),
            LimitUnit.GrainsPerDryStandardCubicFoot
                when rates.Main.Unit.Equals("gr/dscf", StringComparison.OrdinalIgnoreCase) => new(rates.Main),
            _ => DerivedRate.Lacking("readings in the standard's unit"),
        };

    /// <summary>The averages and what makes one valid, or none and why.</summary>
    private (IReadOnlyList<Average>? Averages, string Words) AveragesFor(EmissionLimit limit, Rate rate)
    {
        const string AllValid = "all valid hours (Env-A 808.14(f))";
        var length = limit.AveragingLength ?? 0;
        var minutes = limit.Averaging == Averaging.MinuteBlock ? length : length * 60;
        var hours = minutes / 60;
        var listed = BlockAverages.MinimumHours(hours);
        var minimum = listed ?? BlockAverages.ThreeQuartersOf(hours);
        var needed =
            hours == 1 ? $"{HourlyReduction.MinutesNeeded} valid minutes (Env-A 808.01(i))"
            : hours > 24 ? AllValid
            : $"{minimum} valid hours ({(listed is null ? "three quarters; Env-A 808.14 does not list this period" : "Env-A 808.14")})";
        return (limit.Averaging, limit.Unit) switch
        {
            (Averaging.Rolling365Days, LimitUnit.TonsPerYear) => (
                [
                    .. RollingAverages
                        .OfYear(rate.Hours)
                        .Select(day =>
                            day with
                            {
                                Value = day.Value * RollingAverages.HoursInYear / Quantities.PoundsPerTon,
                            }
                        ),
                ],
                $"{AllValid} on record, summed"
            ),
            (Averaging.Rolling365Days, LimitUnit.PoundsPerHour) => (
                RollingAverages.OfYear(rate.Hours),
                $"{AllValid} on record, over 8,760 hours"
            ),
            (Averaging.Rolling365Days, _) or (_, LimitUnit.TonsPerYear) => (
                null,
                "Tons a year roll over 365 days, and 365 days take tons a year or lb/hr (Env-A 808.01(h)(3))."
            ),
            _ when length <= 0 => (null, "The standard gives no length for its average."),
            (Averaging.RollingOperatingDays, LimitUnit.PoundsPerHour) => (
                RollingAverages.PoundsPerHour(rate.Hours, length),
                AllValid
            ),
            (Averaging.RollingOperatingDays, LimitUnit.PoundsPerMMBtu) when !monitor.Settings.RollsPlainMean =>
                device.HeatInput is { } heat
                    ? (RollingAverages.PoundsPerMMBtu(rate.Hours, heat, length), $"{AllValid}, weighted by heat input")
                    : (
                        null,
                        "It needs heat input (Env-A 808.01(h)(2)), unless the settings say that the permit takes a plain mean."
                    ),
            (Averaging.RollingOperatingDays, _) => (RollingAverages.MeanOfHours(rate.Hours, length), AllValid),
            (Averaging.RollingHours, _) => (RollingAverages.OfHours(rate.Hours, hours, minimum), needed),
            _ when !BlockAverages.FitsTheDay(minutes) => (
                null,
                "Blocks start at midnight, so their length must divide an hour or a day."
            ),
            _ when hours > 0 => (BlockAverages.OfHours(rate.Hours, hours, minimum), needed),
            _ when rate.Unit == rates.Main.Unit => (
                BlockAverages.OfMinutes(device.Main(monitor.Monitor.Id).Minutes, minutes),
                $"all {minutes} minutes"
            ),
            _ => (null, "An average of less than an hour needs readings in the standard's unit."),
        };
    }
}
