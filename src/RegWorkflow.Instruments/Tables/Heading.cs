using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.Tables;

/// <summary>A column that a table is expected to have, by its name and the other names people give it.</summary>
public sealed class Heading(string name, params string[] aliases)
{
    private readonly string[][] _spellings = [.. aliases.Prepend(name).Select(Headings.Words)];
    private readonly string[] _keys = [.. aliases.Prepend(name).Select(Headings.Key)];

    public string Name => name;
    public bool Optional { get; init; }

    /// <summary>Words that make a column something else, as "Span response error" is no response.</summary>
    public IReadOnlyList<string> Except { get; init; } = [];

    public bool Fits(string written) => Match(written) > 0;

    /// <summary>0 for no match; more for the whole heading than for it less its unit, or for its first words.</summary>
    internal int Match(string written)
    {
        var (whole, bare, words) = (
            Headings.Key(written),
            Headings.Key(Headings.WithoutUnit(written)),
            Headings.Words(written)
        );
        if (words.Any(Except.Contains))
        {
            return 0;
        }

        var best = 0;
        for (var i = 0; i < _keys.Length; i++)
        {
            var spelling = _spellings[i];
            var closeness =
                spelling.Length == 0 ? (written == (i == 0 ? name : aliases[i - 1]) ? 3 : 0)
                : _keys[i] == whole ? 3
                : _keys[i] == bare ? 2
                : words.AsSpan().StartsWith(spelling) ? 1
                : 0;
            best = Math.Max(best, closeness == 0 ? 0 : closeness * 1000 + spelling.Length);
        }

        return best;
    }
}
