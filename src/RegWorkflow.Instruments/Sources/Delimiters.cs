namespace RegWorkflow.Instruments.Sources;

/// <summary>Finds the delimiter: the one that cuts the start of the text into the most numbers, dates and even rows.</summary>
internal static class Delimiters
{
    public const int SampleLength = 64 * 1024;
    private const int SampleLines = 400;

    public static char Detect(string sample)
    {
        if (Declared(sample) is { } declared)
        {
            return declared;
        }

        var (best, bestScore) = ('\t', 0.0);
        foreach (var delimiter in "\t;,|")
        {
            var score = sample.Contains(delimiter) ? Score(sample, delimiter) : 0;
            (best, bestScore) = score > bestScore ? (delimiter, score) : (best, bestScore);
        }

        // Blanks also cut tab-separated cells, and dates from their times, so they must win clearly.
        return Score(sample, ' ') > 1.6 * bestScore ? ' ' : best;
    }

    /// <summary>Excel's own convention: a first line of "sep=;".</summary>
    public static char? Declared(ReadOnlySpan<char> text) =>
        text.TrimStart('"')
            is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var delimiter and not ('\r' or '\n' or '"'), ..]
            ? delimiter
            : null;

    private static double Score(string sample, char delimiter)
    {
        using var rows = new DelimitedRows(new StringReader(sample), delimiter);
        var rowsByWidth = new int[ReadingLimits.Columns + 1];
        var typed = 0;
        try
        {
            while (rows.Read() && rows.Line <= SampleLines)
            {
                var inRow = 0;
                for (var column = 0; column < rows.Count; column++)
                {
                    inRow += SampleRow.KindOf(rows[column]) > CellKind.Text ? 1 : 0;
                }

                if (delimiter == ' ' ? inRow > 1 : rows.Count > 1)
                {
                    typed += inRow;
                    rowsByWidth[rows.Count]++;
                }
            }
        }
        catch (UnreadableFileException) when (delimiter == ' ')
        {
            // A long sentence has more words than a row may have columns.
            return 0;
        }

        return typed + rowsByWidth.Max() * (delimiter == ' ' ? 0.1 : 0.75);
    }
}
