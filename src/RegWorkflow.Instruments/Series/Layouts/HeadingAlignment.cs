using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Puts a row of headings over the columns of the data when the two do not split into as many cells.</summary>
internal static class HeadingAlignment
{
    /// <param name="sure">False when the headings had to be placed by their position in the line.</param>
    public static string[] Align(SampleRow row, SampleRow data, out bool sure)
    {
        sure = true;
        if (row.Extents.Count == 0)
        {
            return Fit([.. row.Cells], data) ?? [.. row.Cells];
        }

        var words = row
            .Cells.Zip(row.Extents, (text, extent) => new Word(text, extent.Start.Value, extent.End.Value))
            .ToList();
        if (words.Count > 1 && !words[0].Text.Any(char.IsLetterOrDigit))
        {
            words.RemoveAt(0);
        }

        var phrases = Merge(words, (left, right) => right.Start - left.End < 2);
        var withUnits = Merge(words, (left, right) =>
            right.Text is ['(' or '[', ..]
            || left.Text.AsSpan().Count('(') > left.Text.AsSpan().Count(')')
            || Units.IsUnit(right.Text)
        );
        List<Word>[] splits = phrases.Count > 2 ? [phrases, withUnits, words] : [words, withUnits, phrases];
        if (
            splits
                .Select(split => Fit([.. split.Select(word => word.Text)], data))
                .FirstOrDefault(cells => cells?.Length == data.Count) is
            { } fitted
        )
        {
            return fitted;
        }

        var placed = Enumerable.Repeat("", data.Count).ToArray();
        foreach (var word in words)
        {
            var column = Enumerable
                .Range(0, data.Count)
                .MaxBy(c =>
                    Math.Min(word.End, data.Extents[c].End.Value) - Math.Max(word.Start, data.Extents[c].Start.Value)
                );
            placed[column] = $"{placed[column]} {word.Text}".TrimStart();
        }

        sure = false;
        return placed;
    }

    /// <summary>One heading can span a date and a time, and R leaves its row names without a heading.</summary>
    private static string[]? Fit(List<string> cells, SampleRow data)
    {
        bool IsTime(int column) =>
            column >= 0 && column < cells.Count && TimeHeadings.RoleOf(cells[column]) != TimeRole.None;

        var first = Enumerable.Range(0, data.Count).FirstOrDefault(column => data.Kind(column) >= CellKind.Date, -1);
        if (first >= 0 && cells.Count == data.Count - 1 && data[data.Count - 1].Length > 0)
        {
            if (data.Kind(first + 1) >= CellKind.Date && IsTime(first) && !IsTime(first + 1))
            {
                cells.Insert(first + 1, "");
            }
            else if (IsTime(first - 1) && !IsTime(first))
            {
                cells.Insert(0, "");
            }
        }

        return cells.Count == data.Count ? [.. cells] : null;
    }

    private static List<Word> Merge(List<Word> words, Func<Word, Word, bool> belongTogether)
    {
        var merged = new List<Word>();
        foreach (var word in words)
        {
            if (merged is [.., var last] && belongTogether(last, word))
            {
                merged[^1] = new($"{last.Text} {word.Text}", last.Start, word.End);
            }
            else
            {
                merged.Add(word);
            }
        }

        return merged;
    }

    private sealed record Word(string Text, int Start, int End);
}
