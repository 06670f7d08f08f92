namespace RegWorkflow.Application.Facilities;

/// <summary>Units and averaging times as permits write them.</summary>
public static class LimitWords
{
    public static string InWords(this LimitUnit unit) =>
        unit switch
        {
            LimitUnit.Ppm => "ppm",
            LimitUnit.PoundsPerMMBtu => "lb/MMBtu",
            LimitUnit.PoundsPerHour => "lb/hr",
            LimitUnit.TonsPerYear => "tons/yr",
            LimitUnit.PercentOpacity => "% opacity",
            LimitUnit.GrainsPerDryStandardCubicFoot => "gr/dscf",
            LimitUnit.PoundsPerGallon => "lb/gal",
            LimitUnit.PercentReduction => "% reduction",
            _ => throw new ArgumentOutOfRangeException(nameof(unit)),
        };

    /// <param name="length">Null to name the kind of average alone.</param>
    public static string InWords(this Averaging averaging, int? length = null)
    {
        var count = length is null ? "" : FormattableString.Invariant($"{length}-");
        return averaging switch
        {
            Averaging.StackTest => "average of the test runs",
            Averaging.MinuteBlock => $"{count}minute block average",
            Averaging.HourBlock => $"{count}hour block average",
            Averaging.RollingHours => $"{count}hour rolling average",
            Averaging.RollingOperatingDays => $"{count}operating-day rolling average",
            Averaging.Rolling365Days => "rolling 365 days",
            _ => throw new ArgumentOutOfRangeException(nameof(averaging)),
        };
    }
}
