using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Web.Commands.Reduce;

/// <summary>Collects one monitor's values and statuses from the rows of a file.</summary>
internal sealed class MonitorColumn(MonitorSetup setup, int valueColumn, int? statusColumn, Period quarter)
{
    private const int StatusesNamed = 10;

    private readonly MinuteSeriesBuilder _minutes = new(quarter);
    private readonly SortedSet<string> _unlisted = new(StringComparer.OrdinalIgnoreCase);

    public void Add(TimeSeriesReader row, DateTime start, TimeSpan interval)
    {
        var (value, word) = row.Reading(valueColumn);
        var status = statusColumn is { } column ? StatusOf(row.Text(column)) : ReadingStatus.Valid;
        _minutes.Add(
            start,
            interval,
            value,
            status == ReadingStatus.Valid && word is not null ? StatusOf(word) : status
        );
    }

    public MinuteSeries Build() => _minutes.Build();

    public IEnumerable<string> Warnings()
    {
        if (_unlisted.Count > 0)
        {
            yield return $"{setup.Id}: readings with a status that the setup does not list are invalid: {string.Join(", ", _unlisted)}.";
        }

        if (!setup.DailyChecks.Any(check => quarter.Contains(check.Completed)))
        {
            yield return $"{setup.Id}: the setup has no daily checks in the quarter, so drift was not assessed.";
        }
    }

    private ReadingStatus StatusOf(string code)
    {
        if (setup.Statuses.TryGetValue(code, out var status))
        {
            return status;
        }

        if (_unlisted.Count < StatusesNamed)
        {
            _unlisted.Add(code is "" ? "(blank)" : code);
        }

        return ReadingStatus.Invalid;
    }
}
