using PdfSharp.Drawing;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

/// <summary>What line and bar charts share: the title, the value axis, the limits and the legend.</summary>
internal sealed class ChartFrame
{
    public const double Left = 42;
    public const double Right = Theme.Width - 8;
    public const double Top = 18;
    public const double Bottom = 168;

    // They differ in lightness too, for a black and white printer.
    private static readonly XColor[] Colors =
    [
        Theme.Accent,
        XColor.FromArgb(230, 140, 30),
        XColor.FromArgb(0, 145, 110),
        XColor.FromArgb(170, 90, 160),
        XColor.FromArgb(90, 175, 230),
        Theme.Gray,
    ];

    private readonly Axis _values;
    private readonly IReadOnlyList<LimitLine> _limits;

    public ChartFrame(IEnumerable<double> values, IReadOnlyList<LimitLine> limits)
    {
        _limits = [.. limits.Where(limit => double.IsFinite(limit.Y))];
        // The headroom keeps the highest value and a limit's label off the frame.
        _values = Axis.OfNumbers(
            values.Concat(_limits.Select(limit => limit.Y)).Select(value => value * 1.08).Append(0)
        );
    }

    public static XColor Color(int series) => Colors[series % Colors.Length];

    public double Y(double value) => Bottom - _values.Fraction(value) * (Bottom - Top);

    public IEnumerable<Mark> Grid(string label)
    {
        yield return LineBreaker.Single(label, Theme.Small, Theme.Width).At(0, 1);
        foreach (var tick in _values.Ticks)
        {
            yield return LineMark.Across(Left, Right, Y(tick.Value), tick.Value == 0 ? Theme.Gray : Theme.Rule, 0.4);
            yield return LineBreaker.Single(tick.Label, Theme.Small).EndingAt(Left - 4, Y(tick.Value) - 5);
        }
    }

    public IEnumerable<Slice> Finish(string title, List<Mark> marks, double height, IReadOnlyList<string> names)
    {
        foreach (var limit in _limits)
        {
            marks.Add(LineMark.Across(Left, Right, Y(limit.Y), Theme.Bad, 0.9) with { Dashed = true });
            var label = LineBreaker.Single(limit.Label, Theme.Small with { Color = Theme.Bad }, Right - Left);
            marks.Add(label.EndingAt(Right, Y(limit.Y) - 10.5));
        }

        List<Slice> slices = [.. Slices.Lines(title, Theme.Caption), new(height, marks), .. Legend(names)];
        return slices.KeptTogether();
    }

    private static IEnumerable<Slice> Legend(IReadOnlyList<string> names)
    {
        const double rowHeight = 12;
        var marks = new List<Mark>();
        var x = Left;
        foreach (var (index, name) in names.Index().Where(entry => entry.Item.Length > 0))
        {
            var label = LineBreaker.Single(name, Theme.Note, Right - Left - 14);
            if (marks.Count > 0 && x + 14 + label.Width > Right)
            {
                yield return new(rowHeight, marks);
                (marks, x) = ([], Left);
            }

            marks.AddRange([new BoxMark(new(x, 3, 10, 5), Color(index)), label.At(x + 14, 0)]);
            x += label.Width + 30;
        }

        yield return new(marks.Count > 0 ? rowHeight : 0, marks);
    }
}
