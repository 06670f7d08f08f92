using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series;

/// <summary>Names and numbers the parameters of a long table as they appear.</summary>
internal sealed class ParameterNames
{
    private const string Separator = " / ";
    private const int LongestPart = 80;

    private readonly Dictionary<string, int> _numbers = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>No name for a wide table.</summary>
    public (string? Name, int Number) Of(SheetReader sheet) =>
        sheet.Layout.ParameterColumns.Length > 0 ? Of(sheet.Row, sheet.Layout.ParameterColumns)
        : sheet.Section is { } section ? Numbered(section)
        : default;

    private (string Name, int Number) Of(RowSource row, int[] columns)
    {
        Span<char> joined = stackalloc char[columns.Length * (LongestPart + Separator.Length)];
        var length = 0;
        foreach (var column in columns)
        {
            var part = row[column][..Math.Min(row[column].Length, LongestPart)];
            var separator = length == 0 || part.IsEmpty ? "" : Separator;
            joined[length..].TryWrite($"{separator}{part}", out var written);
            length += written;
        }

        return Numbered(joined[..length]);
    }

    private (string Name, int Number) Numbered(ReadOnlySpan<char> text)
    {
        if (!_numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var name, out var number))
        {
            (name, number) = (text.ToString(), _numbers.Count);
            _numbers[name] =
                number < ReadingLimits.SeriesParameters
                    ? number
                    : throw ReadingLimits.Exceeded("The table has", ReadingLimits.SeriesParameters, "parameters");
        }

        return (name, number);
    }
}
