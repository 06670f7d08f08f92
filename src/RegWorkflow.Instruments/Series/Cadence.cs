using RegWorkflow.Instruments.Series.Layouts;

namespace RegWorkflow.Instruments.Series;

/// <summary>How far apart a file's rows usually are, judged from the first rows of each parameter.</summary>
public sealed class Cadence
{
    private const int StampsJudged = 500;

    private readonly Dictionary<string, List<DateTime>> _stamps = new(StringComparer.OrdinalIgnoreCase);
    private int _forward;
    private int _back;

    internal Cadence(List<Layout> layouts, DateOrder order)
    {
        var names = new ParameterNames();
        foreach (var layout in layouts)
        {
            using var sheet = new SheetReader(layout, order, new());
            var isLong = layout.ParameterColumns.Length > 0 || layout.Section is not null;
            while ((isLong || _stamps.GetValueOrDefault("")?.Count is not StampsJudged) && sheet.Read())
            {
                Add(names.Of(sheet).Name ?? "", sheet.Time);
            }
        }
    }

    public bool IsNewestFirst => _back > _forward * 4;

    public bool Has(string parameter) => _stamps.ContainsKey(parameter);

    /// <summary>The commonest step between stamps, less a clock's jitter. Null when there is only one stamp.</summary>
    /// <param name="parameter">Of a long table; null for that with the shortest step.</param>
    public TimeSpan? Step(string? parameter = null) =>
        _stamps
            .Where(series => parameter is null || series.Key.Equals(parameter, StringComparison.OrdinalIgnoreCase))
            .Min(series => StepOf(series.Value));

    private static TimeSpan? StepOf(List<DateTime> stamps)
    {
        var sorted = stamps.Order().Distinct().ToList();
        return sorted
            .Zip(sorted.Skip(1), (earlier, later) => Rounded(later - earlier))
            .CountBy(step => step)
            .OrderByDescending(step => step.Value)
            .ThenBy(step => step.Key)
            .Select(step => (TimeSpan?)step.Key)
            .FirstOrDefault();
    }

    private static TimeSpan Rounded(TimeSpan step) =>
        step.TotalSeconds < 45
            ? TimeSpan.FromSeconds(Math.Max(1, Math.Round(step.TotalSeconds)))
            : TimeSpan.FromMinutes(Math.Round(step.TotalMinutes));

    private void Add(string parameter, DateTime time)
    {
        var stamps = _stamps.GetValueOrDefault(parameter) ?? (_stamps[parameter] = []);
        if (stamps.Count == StampsJudged || (stamps is [.., var same] && same == time))
        {
            return;
        }

        if (stamps is [.., var last])
        {
            (_forward, _back) = time > last ? (_forward + 1, _back) : (_forward, _back + 1);
        }

        stamps.Add(time);
    }
}
