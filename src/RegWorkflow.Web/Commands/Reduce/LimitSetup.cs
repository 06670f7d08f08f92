using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Web.Commands.Reduce;

/// <summary>An emission standard in the monitor's own units, on a block average or a rolling one of hours.</summary>
internal sealed record LimitSetup(
    string Id,
    double Value,
    int Minutes,
    bool IsRolling,
    int MinimumHours,
    IReadOnlyList<Period> Exempt,
    OpacityAllowance? Allowance
)
{
    private const int MinutesPerDay = 24 * 60;

    public static LimitSetup Read(SetupValue limit, string? monitorUnit)
    {
        limit.With("id", "value", "unit", "blockMinutes", "rollingHours", "minimumHours", "exempt", "allowance");
        if (
            limit["unit"].Optional?.Name() is { } unit
            && monitorUnit?.Equals(unit, StringComparison.OrdinalIgnoreCase) == false
        )
        {
            throw limit["unit"].Refuse($"must be the monitor's, {monitorUnit}: this command converts no units.");
        }

        var rolling = limit["rollingHours"].Optional?.Whole(1, 720);
        var length = limit[rolling is null ? "blockMinutes" : "rollingHours"];
        var minutes = rolling * 60 ?? length.Whole(1, MinutesPerDay);
        if (rolling is null ? !BlockAverages.FitsTheDay(minutes) : limit["blockMinutes"].Optional is not null)
        {
            throw length.Refuse(
                rolling is null
                    ? $"must divide an hour, or be whole hours that divide a day, not {minutes}."
                    : "cannot stand beside blockMinutes."
            );
        }

        var hours = Math.Max(1, minutes / 60);
        return new(
            limit["id"].Name(),
            limit["value"].Number(value => value >= 0, "0 or more"),
            minutes,
            rolling is not null,
            limit["minimumHours"].Optional?.Whole(1, hours)
                ?? BlockAverages.MinimumHours(hours)
                ?? throw length.Refuse($"Env-A 808.14 lists no {hours}-hour period, so the limit needs minimumHours."),
            limit["exempt"].Items(period => MonitorSetup.ReadPeriod(period.With("start", "end", "reason"))),
            limit["allowance"].Optional?.With("minutes", "windowMinutes", "ceiling") is { } allowance
                ? new(
                    allowance["minutes"].Whole(1, MinutesPerDay),
                    allowance["windowMinutes"].Whole(minutes, MinutesPerDay),
                    allowance["ceiling"].Optional?.Number()
                )
                : null
        );
    }

    public IEnumerable<Exceedance> Exceedances(MonitorMinutes minutes, Hour[] hours)
    {
        var averages =
            IsRolling ? RollingAverages.OfHours(hours, Minutes / 60, MinimumHours)
            : Minutes < 60 ? BlockAverages.OfMinutes(minutes, Minutes)
            : BlockAverages.OfHours(hours, Minutes / 60, MinimumHours);
        return Exceedance.Among(averages, Value, Exempt, Allowance).Where(exceedance => !exceedance.Exempt);
    }
}
