using PdfSharp.Drawing;
using RegWorkflow.Pdf.Text;
using static RegWorkflow.Pdf.Layout.ChartFrame;

namespace RegWorkflow.Pdf.Layout;

internal static class LineChartLayout
{
    private const int MostDottedPoints = 30;

    public static IEnumerable<Slice> Slice(LineChart chart)
    {
        var points = chart.Series.SelectMany(series => series.Points);
        var frame = new ChartFrame(points.Where(IsKnown).Select(point => point.Y!.Value), chart.Limits);
        var xs = points
            .Select(point => point.X)
            .Concat(chart.Windows.SelectMany(window => new[] { window.From, window.To }));
        var axis = chart.XLabel is null ? Axis.OfTimes(xs) : Axis.OfNumbers(xs);
        double X(double value) => Left + axis.Fraction(value) * (Right - Left);

        List<Mark> marks =
        [
            .. chart.Windows.SelectMany(window => Shade(window.Label, X(window.From), X(window.To))),
            .. frame.Grid(chart.YLabel),
        ];
        foreach (var tick in xs.Any() ? axis.Ticks : [])
        {
            marks.Add(new LineMark([new(X(tick.Value), Bottom), new(X(tick.Value), Bottom + 3)], Theme.Gray, 0.4));
            marks.Add(LineBreaker.Single(tick.Label, Theme.Small).CenteredAt(X(tick.Value), Bottom + 4));
        }

        foreach (var (index, series) in chart.Series.Index())
        {
            foreach (var stretch in Stretches(series.Points))
            {
                var line = Thinned([.. stretch.Select(point => new XPoint(X(point.X), frame.Y(point.Y!.Value)))]);
                if (line.Length > 1)
                {
                    marks.Add(new LineMark(line, Color(index), 0.9));
                }

                if (line.Length == 1 || series.Points.Count <= MostDottedPoints)
                {
                    marks.AddRange(
                        line.Select(dot => new BoxMark(new(dot.X - 1.4, dot.Y - 1.4, 2.8, 2.8), Color(index)))
                    );
                }
            }
        }

        var note = points.Any(IsKnown) ? chart.XLabel : "No data";
        if (note is not null)
        {
            marks.Add(LineBreaker.Single(note, Theme.Small, Right - Left).CenteredAt((Left + Right) / 2, Bottom + 15));
        }

        return frame.Finish(
            chart.Title,
            marks,
            Bottom + (note is null ? 18 : 28),
            [.. chart.Series.Select(series => series.Name)]
        );
    }

    private static bool IsKnown(LinePoint point) => point.Y is { } y && double.IsFinite(y) && double.IsFinite(point.X);

    private static IEnumerable<Mark> Shade(string label, double from, double to)
    {
        var width = Math.Max(Math.Abs(to - from), 0.5);
        yield return new BoxMark(new(Math.Min(from, to), Top, width, Bottom - Top), Theme.Tint);
        var line = LineBreaker.Single(label, Theme.Small);
        if (line.Width <= width + 6)
        {
            yield return line.CenteredAt((from + to) / 2, Bottom - 12);
        }
    }

    private static IEnumerable<List<LinePoint>> Stretches(IReadOnlyList<LinePoint> points)
    {
        var stretch = new List<LinePoint>();
        foreach (var point in points.Append(new LinePoint(0, null)))
        {
            if (IsKnown(point))
            {
                stretch.Add(point);
            }
            else if (stretch.Count > 0)
            {
                yield return stretch;
                stretch = [];
            }
        }
    }

    /// <summary>Keeps the lowest and highest point of every half point of width, so that no spike is lost.</summary>
    private static XPoint[] Thinned(XPoint[] line) =>
        [
            .. line.GroupBy(point => (int)(point.X * 2))
                .SelectMany(column =>
                    new[] { column.MinBy(point => point.Y), column.MaxBy(point => point.Y) }
                        .Distinct()
                        .OrderBy(point => point.X)
                ),
        ];
}
