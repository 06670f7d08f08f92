using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>A monitor's hours in one unit.</summary>
/// <param name="Basis">How they were arrived at, with the factors used.</param>
public sealed record Rate(string Unit, string Basis, Hour[] Hours)
{
    public const string PerMMBtu = "lb/MMBtu";
    public const string PerHour = "lb/hr";

    internal Rate During(Period period) =>
        this with
        {
            Hours = Array.FindAll(Hours, hour => period.Contains(hour.Start)),
        };
}

/// <summary>A rate, or what is lacking for it.</summary>
internal sealed record DerivedRate(Rate? Rate, string Lacks = "", bool LacksSetting = false)
{
    public static DerivedRate Lacking(string what) => new(null, what);

    public static DerivedRate LackingSetting(string what) => new(null, $"{what} in the settings", LacksSetting: true);

    public static DerivedRate Of(string unit, string basis, Hour[] hours) => new(new Rate(unit, basis, hours));

    public DerivedRate Then(Func<Rate, DerivedRate> next) => Rate is null ? this : next(Rate);

    /// <summary>The first that can be had. If neither can, this one says what is lacking.</summary>
    public DerivedRate Or(Func<DerivedRate> other) =>
        Rate is null && other() is { Rate: not null } found ? found : this;
}
