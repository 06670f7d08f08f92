using System.Globalization;

namespace RegWorkflow.Calculations.Reduction;

/// <summary>Finds substitute data under Env-A 808.12(b) for each hour of operation that lacks valid data.</summary>
public sealed class Substitution
{
    /// <summary>How near "the same" load of Env-A 808.12(b)(2)b is taken to be. The rule gives no figure.</summary>
    public const double SameLoadPercent = 10;

    private readonly IReadOnlyList<Hour> _hours;
    private readonly SubstitutionPlan _plan;

    private Substitution(IReadOnlyList<Hour> hours, SubstitutionPlan plan) => (_hours, _plan) = (hours, plan);

    /// <summary>The hours must be consecutive, and reach as far around the gaps as there is data.</summary>
    public static IReadOnlyList<Substitute> For(IReadOnlyList<Hour> hours, SubstitutionPlan plan) =>
        [.. new Substitution(hours, plan).All()];

    private IEnumerable<Substitute> All()
    {
        for (var index = 0; index < _hours.Count; index++)
        {
            var first = index;
            while (index < _hours.Count && _hours[index].NeedsSubstitute)
            {
                index++;
            }

            Substitute? steady = null;
            for (var missing = first; missing < index; missing++)
            {
                var hour = _hours[missing];
                yield return Chosen(hour) ?? (steady ??= BeforeAndAfter(first, index)) with { Hour = hour.Start };
            }
        }
    }

    private Substitute? Chosen(Hour hour)
    {
        if (hour.PlantSubstitute is { } flagged)
        {
            return new(hour.Start, SubstitutionMethod.Part75, flagged, "Flagged by the plant's data system");
        }

        foreach (var (_, value) in _plan.Alternatives.Where(entry => entry.Period.Overlaps(hour.Period)).TakeLast(1))
        {
            return new(hour.Start, SubstitutionMethod.ApprovedAlternative, value, "Entered by the operator");
        }

        foreach (var (period, like) in _plan.SimilarPeriods.Where(e => e.Period.Overlaps(hour.Period)).TakeLast(1))
        {
            return Similar(hour, StartOfHour(like) + (hour.Start - StartOfHour(period.Start)));
        }

        return IsUnsteady(hour)
            ? new(hour.Start, SubstitutionMethod.SimilarPeriod, null, "Not steady operation: choose a similar period")
            : null;
    }

    private Substitute Similar(Hour hour, DateTime source)
    {
        var index = (int)(source - _hours[0].Start).TotalHours;
        var value = index >= 0 && index < _hours.Count ? _hours[index].Measured : null;
        var basis = value is null ? $"The similar period has no valid data at {Text(source)}" : $"As at {Text(source)}";
        return new(hour.Start, SubstitutionMethod.SimilarPeriod, value, basis);
    }

    /// <summary>The mean of as many valid hours before the gap, and as many after it, as the gap is long.</summary>
    private Substitute BeforeAndAfter(int first, int end)
    {
        var length = end - first;
        var load = _plan.Load?.Skip(first).Take(length).Average();
        var before = Neighbors(first - 1, -1, load).Take(length).ToList();
        var after = Neighbors(end, 1, load).Take(length).ToList();
        var hours = $"{length} valid {(length == 1 ? "hour" : "hours")}{(load is null ? "" : " at the same load")}";
        var (value, basis) =
            before.Count < length ? (null, $"Needs {hours} before the gap")
            : after.Count < length ? (null, $"Needs {hours} after the gap")
            : (
                before.Concat(after).Average(hour => hour.ValidAverage),
                $"Mean of {hours} on each side, {Text(before[^1].Start)} to {Text(after[^1].Period.End)}"
            );
        return new(_hours[first].Start, SubstitutionMethod.BeforeAndAfter, value, basis);
    }

    private IEnumerable<Hour> Neighbors(int from, int step, double? load)
    {
        for (var index = from; index >= 0 && index < _hours.Count; index += step)
        {
            if (_hours[index].ValidAverage is not null && IsAt(load, index) && !IsUnsteady(_hours[index]))
            {
                yield return _hours[index];
            }
        }
    }

    private bool IsAt(double? load, int index) =>
        load is not { } wanted
        || (_plan.Load![index] is { } its && Limit.AtMost(Math.Abs(its - wanted), wanted * SameLoadPercent / 100));

    private bool IsUnsteady(Hour hour) => _plan.Unsteady.Any(hour.Period.Overlaps);

    private static DateTime StartOfHour(DateTime moment) => moment.Date.AddHours(moment.Hour);

    private static string Text(DateTime moment) => moment.ToString("MM/dd/yyyy HH:mm", CultureInfo.InvariantCulture);
}
