using RegWorkflow.Pdf.Text;
using static RegWorkflow.Pdf.Layout.ChartFrame;

namespace RegWorkflow.Pdf.Layout;

internal static class BarChartLayout
{
    private const double WidestBar = 44;
    private const double NarrowestLabel = 30;
    private const int MostLabelLines = 3;

    public static IEnumerable<Slice> Slice(BarChart chart)
    {
        var frame = new ChartFrame(chart.Series.SelectMany(series => series.Values).OfType<double>(), chart.Limits);
        List<Mark> marks = [.. frame.Grid(chart.YLabel)];
        var slot = (Right - Left) / Math.Max(chart.Categories.Count, 1);
        var bar = Math.Min(slot * 0.7 / Math.Max(chart.Series.Count, 1), WidestBar);
        var labelEvery = (int)Math.Ceiling(NarrowestLabel / slot);
        var labelLines = 1;
        foreach (var (category, name) in chart.Categories.Index())
        {
            var center = Left + (category + 0.5) * slot;
            foreach (var (index, series) in chart.Series.Index())
            {
                if (series.Values.ElementAtOrDefault(category) is { } value && double.IsFinite(value))
                {
                    var left = center + (index - chart.Series.Count / 2.0) * bar;
                    var height = Math.Abs(frame.Y(value) - frame.Y(0));
                    marks.Add(new BoxMark(new(left, frame.Y(Math.Max(value, 0)), bar, height), Color(index)));
                }
            }

            if (category % labelEvery == 0)
            {
                var lines = LineBreaker.Wrap(name, Theme.Small, slot * labelEvery - 2).Take(MostLabelLines).ToList();
                marks.AddRange(
                    lines.Select((line, i) => line.CenteredAt(center, Bottom + 4 + i * Theme.Small.LineHeight))
                );
                labelLines = Math.Max(labelLines, lines.Count);
            }
        }

        var total = Bottom + 8 + labelLines * Theme.Small.LineHeight;
        return frame.Finish(chart.Title, marks, total, [.. chart.Series.Select(series => series.Name)]);
    }
}
