using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Puts a row of headings over the columns of the data when the two do not split into as many cells.</summary>
internal static class HeadingAlignment
{
    /// <param name="sure">False when each heading had to be given to the column nearest to it.</param>
    public static string[] Align(SampleRow row, SampleRow data, out bool sure)
    {
        sure = true;
        if (SplitOtherwise(row, data) is { } parts)
        {
            return Fit(parts, data) ?? [.. parts];
        }

        if (row.Extents.Count == 0)
        {
            return Fit([.. row.Cells], data) ?? [.. row.Cells];
        }

        var words = row
            .Cells.Zip(row.Extents, (text, extent) => new Word(text, extent.Start.Value, extent.End.Value))
            .ToList();
        if (words.Count > 1 && !words[0].Text.Any(char.IsLetterOrDigit) && words[0].Text != "%")
        {
            words.RemoveAt(0);
        }

        // In the data, AM or PM is part of the time's cell.
        words.RemoveAll(word => Headings.Key(word.Text) == "ampm");
        return Flush(words, data, 0)
            ?? ByCount(words, data)
            ?? ((int[])[1, -1, 2, -2])
                .Select(shift => Flush(words, data, shift))
                .FirstOrDefault(cells => cells is not null)
            ?? ByNearness(words, data, out sure);
    }

    /// <summary>Some loggers put semicolons between the headings and blanks between the numbers, or the reverse.</summary>
    private static List<string>? SplitOtherwise(SampleRow row, SampleRow data)
    {
        var line = row.ToString();
        var delimiters =
            row.Extents.Count > 0 ? ";,|"
            : row.Filled == 1 ? "\t;,| "
            : "";
        return delimiters
            .Select(delimiter =>
                line.TrimEnd(delimiter)
                    .Split(
                        delimiter,
                        StringSplitOptions.TrimEntries | (delimiter == ' ' ? StringSplitOptions.RemoveEmptyEntries : 0)
                    )
                    .ToList()
            )
            .FirstOrDefault(parts =>
                parts.Count > 2
                && parts.Count <= data.Count
                && parts.Count * 2 > data.Count
                && parts.Take(2).Any(IsTime)
                && (row.Extents.Count > 0 || parts.Count == data.Count)
            );
    }

    /// <summary>Where every number ends, or every one starts, just where a word does, the words between belong together.</summary>
    /// <param name="shift">How far the numbers stand to the right of the headings.</param>
    private static string[]? Flush(List<Word> words, SampleRow data, int shift)
    {
        var columns = Enumerable.Range(0, data.Count).ToList();
        var numbers = columns.FindAll(column => data.Kind(column) == CellKind.Number);
        var (starts, ends) = (
            columns.ConvertAll(c => data.Extents[c].Start.Value - shift),
            columns.ConvertAll(c => data.Extents[c].End.Value - shift)
        );
        Func<Word, int>? columnOf =
            numbers.Count < 2 ? null
            : numbers.TrueForAll(column => words.Exists(word => word.End == ends[column]))
                ? word => ends.FindIndex(end => end >= word.End)
            : numbers.TrueForAll(column => words.Exists(word => word.Start == starts[column]))
                ? word => starts.FindLastIndex(start => start <= word.Start)
            : null;
        int Place(Word word) =>
            columns.FindIndex(c => data.Kind(c) != CellKind.Number && Overlap(word, data.Extents[c]) > 0)
                is >= 0
                    and var under
                ? under
                : columnOf!(word);
        return columnOf is null || words.Exists(word => Place(word) < 0) ? null : Gather(words, data, Place);
    }

    private static string[]? ByCount(List<Word> words, SampleRow data)
    {
        var phrases = Phrases(words);
        var withUnits = Merge(words, (left, right) =>
            right.Text is ['(' or '[', ..]
            || left.Text.AsSpan().Count('(') > left.Text.AsSpan().Count(')')
            || Units.IsUnit(right.Text)
        );
        var hasBracketedUnit = words
            .Zip(words.Skip(1))
            .Any(pair => pair.Second.Text is ['(' or '[', ..] && !IsTime(pair.First.Text));
        List<Word>[] splits =
            phrases.Count > 2 ? [phrases, withUnits, words]
            : hasBracketedUnit ? [withUnits, words, phrases]
            : [words, withUnits, phrases];
        return splits
            .Select(split => Fit([.. split.Select(word => word.Text)], data))
            .FirstOrDefault(cells => cells is not null);
    }

    /// <summary>Words with a single blank between them stay together, unless they reach over two columns.</summary>
    private static string[] ByNearness(List<Word> words, SampleRow data, out bool sure)
    {
        sure = false;
        var pieces = Phrases(words)
            .SelectMany(phrase =>
                data.Extents.Count(cell => Overlap(phrase, cell) > 0) > 1
                    ? words.Where(word => word.Start >= phrase.Start && word.End <= phrase.End)
                    : [phrase]
            );
        return Gather(pieces, data, word =>
            Enumerable.Range(0, data.Count).MaxBy(column => Overlap(word, data.Extents[column]))
        );
    }

    private static string[] Gather(IEnumerable<Word> words, SampleRow data, Func<Word, int> columnOf)
    {
        var placed = words.ToLookup(columnOf, word => word.Text);
        return [.. Enumerable.Range(0, data.Count).Select(column => string.Join(' ', placed[column]))];
    }

    private static int Overlap(Word word, Range cell) =>
        Math.Min(word.End, cell.End.Value) - Math.Max(word.Start, cell.Start.Value);

    private static bool IsTime(string? heading) => heading is not null && TimeHeadings.RoleOf(heading) != TimeRole.None;

    /// <summary>One heading can span a date and a time, and R leaves its row names without a heading.</summary>
    private static string[]? Fit(List<string> cells, SampleRow data)
    {
        bool IsTimeAt(int column) => IsTime(cells.ElementAtOrDefault(column));

        var first = Enumerable.Range(0, data.Count).FirstOrDefault(column => data.Kind(column) >= CellKind.Date, -1);
        if (first >= 0 && cells.Count == data.Count - 1 && data[data.Count - 1].Length > 0)
        {
            if (data.Kind(first + 1) >= CellKind.Date && IsTimeAt(first) && !IsTimeAt(first + 1))
            {
                cells.Insert(first + 1, "");
            }
            else if (IsTimeAt(first - 1) && !IsTimeAt(first))
            {
                cells.Insert(0, "");
            }
        }

        return cells.Count == data.Count ? [.. cells] : null;
    }

    private static List<Word> Phrases(List<Word> words) => Merge(words, (left, right) => right.Start - left.End < 2);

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
