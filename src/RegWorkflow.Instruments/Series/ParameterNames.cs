using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series;

/// <summary>Names and numbers the parameters of a long table as they appear.</summary>
internal sealed class ParameterNames
{
    private const string Separator = " / ";
    private const int LongestPart = 80;

    private readonly Dictionary<string, int> _numbers = new(StringComparer.Ordinal);

    public (string? Name, int Number) Of(RowSource row, int[] columns)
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

        if (
            !_numbers
                .GetAlternateLookup<ReadOnlySpan<char>>()
                .TryGetValue(joined[..length], out var name, out var number)
        )
        {
            (name, number) = (joined[..length].ToString(), _numbers.Count);
            _numbers[name] =
                number < ReadingLimits.SeriesParameters
                    ? number
                    : throw ReadingLimits.Exceeded("The table has", ReadingLimits.SeriesParameters, "parameters");
        }

        return (name, number);
    }
}
