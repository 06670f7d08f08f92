using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;
using static System.FormattableString;

namespace RegWorkflow.Application.Monitoring;

/// <summary>An emission standard held against a monitor's averages of a quarter.</summary>
/// <param name="Rate">The hours that were averaged; null when the standard could not be assessed.</param>
/// <param name="NotAssessed">Why it could not be.</param>
public sealed record LimitResult(EmissionLimit Limit, Rate? Rate, string? NotAssessed)
{
    public IReadOnlyList<Average> Averages { get; init; } = [];

    /// <summary>The exempt ones too.</summary>
    public IReadOnlyList<Exceedance> Exceedances { get; init; } = [];

    /// <summary>Only a setting keeps it from being assessed.</summary>
    public bool LacksSetting { get; init; }

    /// <summary>What makes an average valid.</summary>
    public string Validity { get; init; } = "";

    public string Unit =>
        Limit.Unit.InWords() + (Limit.ReferenceOxygen is { } oxygen ? Invariant($" at {oxygen}% O2") : "");

    public string Name => $"{Limit}";

    public double? Highest => Averages.Max(average => average.Value);

    public bool IsOfMinutes => Limit is { Averaging: Averaging.MinuteBlock, AveragingLength: < 60 };

    /// <summary>Whether Env-A 808.13(a)(5) wants it for each day.</summary>
    public bool RollsOverDays => Limit.Averaging is Averaging.RollingOperatingDays or Averaging.Rolling365Days;

    public string Verdict =>
        NotAssessed is not null ? "Not assessed"
        : Highest is null ? "No valid average"
        : Exceedances.Any(found => !found.Exempt) ? "Exceeded"
        : "Met";

    public IEnumerable<(Average Average, string Result)> Judged =>
        Averages.GroupJoin(
            Exceedances,
            average => average.Step,
            found => found.Period,
            (average, found) =>
                (
                    average,
                    average.Value is null
                        ? "Not valid"
                        : found.Select(each => each.Exempt ? "Exempt" : "Excess").FirstOrDefault("Met")
                )
        );

    public bool IsExceededIn(Period period) => Exceedances.Any(found => !found.Exempt && found.Period.Overlaps(period));

    /// <summary>The averages as steps of a line, broken where the device was idle. Shorter ones give their highest.</summary>
    public IEnumerable<(DateTime Time, double? Value)> Line(int atLeastMinutes = 1)
    {
        DateTime? reached = null;
        foreach (
            var step in Averages.GroupBy(average => average.Step.Start.Ticks / TimeSpan.TicksPerMinute / atLeastMinutes)
        )
        {
            var (start, end, value) = (
                step.First().Step.Start,
                step.Last().Step.End,
                step.Max(average => average.Value)
            );
            if (reached < start)
            {
                yield return (reached.Value, null);
            }

            yield return (start, value);
            if (end - start > TimeSpan.FromHours(1))
            {
                yield return (end.AddMinutes(-1), value);
            }

            reached = end;
        }
    }
}
