using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Testing.Data;

internal static class PastedNumbers
{
    private const int MostRows = 100;

    /// <summary>The cells by row, with null for an empty one. Null as a whole when a cell holds anything but a number.</summary>
    public static List<List<double?>>? Read(string text)
    {
        var lines = text.ReplaceLineEndings("\n").TrimEnd('\n').Split('\n');
        try
        {
            return lines.Length > MostRows
                ? null
                :
                [
                    .. lines.Select(line =>
                        line.Split('\t', StringSplitOptions.TrimEntries)
                            .Select(cell => cell.Length == 0 ? (double?)null : TypedValues.Number(cell))
                            .ToList()
                    ),
                ];
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
