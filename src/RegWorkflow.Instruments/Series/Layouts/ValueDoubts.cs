using System.Globalization;
using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Positive codes for a fault are also possible readings, so they are pointed out and not dropped.</summary>
internal static class ValueDoubts
{
    private const int TimesTheOthers = 10;

    public static IEnumerable<string> Of(
        List<SampleRow> rows,
        SeriesColumn[] columns,
        DecimalMarks marks,
        IReadOnlyList<double> named
    )
    {
        foreach (var column in columns.Where(column => column.Kind == ColumnKind.Number))
        {
            var (code, line, largest) = (0.0, 0, double.NaN);
            foreach (var row in rows.Where(row => row.Kind(column.Index) == CellKind.Number))
            {
                var value = NumberText.Parse(row[column.Index], marks[column.Index]);
                if (!IsCode(value))
                {
                    largest = double.MaxNumber(largest, value);
                }
                else if (line == 0 && !named.Contains(value))
                {
                    (code, line) = (value, row.Line);
                }
            }

            if (line > 0 && code > largest * TimesTheOthers)
            {
                yield return string.Create(
                    CultureInfo.InvariantCulture,
                    $"Line {line}: {code} under \"{column.Heading}\" looks like a code for a fault, but was read as a number. If it is one, name it as a missing value."
                );
            }
        }
    }

    private static bool IsCode(double value) =>
        value is 999 or 999.9 or 999.99 or 6999 or 7999 or 9999 or 9999.9 or 9999.99 or 99_999 or 99_999.9 or 999_999;
}
