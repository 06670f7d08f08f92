using PdfSharp.Drawing;
using RegWorkflow.Pdf.Text;

namespace RegWorkflow.Pdf.Layout;

internal static class TableLayout
{
    private const int LinesKeptWhole = 8;
    private const int RowsKeptWhole = 15;

    public static IEnumerable<Slice> Slice(Table table) =>
        TablePlan.For(table).SelectMany(plan => Band(table, plan).After(Theme.BlockGap));

    private static IEnumerable<Slice> Band(Table table, TablePlan plan)
    {
        if (table.Caption is not null)
        {
            foreach (var line in Slices.Lines(table.Caption, Theme.Caption).Append(Slices.Gap(3)).KeptWithNext())
            {
                yield return line;
            }
        }

        var headings = Headings(table, plan);
        if (headings is not null)
        {
            yield return headings with
            {
                KeepWithNext = table.Rows.Count > 0,
            };
        }

        var continuation = headings is null ? null : Continued(headings, table.Caption, plan);
        var last = table.Rows.Count - 1;
        var isShort = table.Rows.Count <= RowsKeptWhole;
        for (var i = 0; i <= last; i++)
        {
            var keep = i < last && (i == 0 || i == last - 1 || table.Rows[i + 1].Style == RowStyle.Total);
            var parts = Row(table.Rows[i], plan);
            foreach (var part in parts)
            {
                var isLow = part.Height < 4 * plan.Size;
                yield return part with
                {
                    Continuation = continuation,
                    KeepWithNext = parts.Count == 1 && (keep || (isShort && isLow && i < last)),
                };
            }
        }
    }

    private static Slice? Headings(Table table, TablePlan plan)
    {
        if (table.Headings.Count == 0)
        {
            return null;
        }

        var cells = Wrap(table.Headings, plan, Theme.Title(plan.Size));
        var lines = Math.Min(cells.Max(cell => cell.Count), 2 * LinesKeptWhole);
        var slice = Strip(cells, plan, 0, lines, Theme.Tint);
        return slice with
        {
            Marks = [.. slice.Marks, LineMark.Across(0, plan.Width, slice.Height, Theme.Accent, 0.75)],
        };
    }

    private static Slice Continued(Slice headings, string? caption, TablePlan plan)
    {
        if (caption is null)
        {
            return headings;
        }

        // The caption stands just above the top margin, so that every page holds the same number of rows.
        var line = LineBreaker.Single($"{caption} (continued)", Theme.Note, plan.Width);
        return headings with { Marks = [line.At(0, -13), .. headings.Marks] };
    }

    /// <summary>One slice, or for a tall row one for every few lines, so that it can run over pages.</summary>
    private static List<Slice> Row(TableRow row, TablePlan plan)
    {
        var style = row.Style switch
        {
            RowStyle.Total => new TextStyle(plan.Size, Face.Bold, Theme.Ink),
            RowStyle.Muted => new TextStyle(plan.Size, Face.Italic, Theme.Gray),
            _ => new TextStyle(plan.Size, Face.Regular, Theme.Ink),
        };
        XColor? fill = row.Style == RowStyle.Marked ? Theme.Attention : null;
        var cells = Wrap(row.Cells, plan, style);
        var lines = cells.Max(cell => cell.Count);
        var step = lines <= LinesKeptWhole ? lines : 3;
        var parts = new List<Slice>(1);
        for (var from = 0; from < lines; from += step)
        {
            parts.Add(Strip(cells, plan, from, Math.Min(from + step, lines), fill));
        }

        return parts;
    }

    private static List<List<TextLine>> Wrap(IReadOnlyList<string> cells, TablePlan plan, TextStyle style) =>
        [
            .. plan.Columns.Select(column =>
                LineBreaker.Wrap(
                    column.Index < cells.Count ? cells[column.Index] : "",
                    style,
                    column.Width - 2 * plan.Padding
                )
            ),
        ];

    private static Slice Strip(List<List<TextLine>> cells, TablePlan plan, int from, int to, XColor? fill)
    {
        var lineHeight = cells[0][0].Style.LineHeight;
        var endsRow = to == cells.Max(cell => cell.Count);
        var top = from == 0 ? plan.Size * 0.2 : 0;
        var height = top + (to - from) * lineHeight + (endsRow ? plan.Size * 0.2 : 0);
        var marks = new List<Mark>(cells.Count + 2);
        if (fill is { } color)
        {
            marks.Add(new BoxMark(new(0, 0, plan.Width, height), color));
        }

        foreach (var (column, lines) in plan.Columns.Zip(cells))
        {
            for (var i = from; i < Math.Min(to, lines.Count); i++)
            {
                var y = top + (i - from) * lineHeight;
                marks.Add(
                    column.AlignRight
                        ? lines[i].EndingAt(column.Left + column.Width - plan.Padding, y)
                        : lines[i].At(column.Left + plan.Padding, y)
                );
            }
        }

        if (endsRow)
        {
            marks.Add(LineMark.Across(0, plan.Width, height, Theme.Rule, 0.4));
        }

        return new(height, marks) { Orientation = plan.Orientation };
    }
}
