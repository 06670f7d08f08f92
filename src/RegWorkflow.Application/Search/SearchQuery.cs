using System.Text.RegularExpressions;

namespace RegWorkflow.Application.Search;

/// <summary>What a user typed, reduced to letters and digits so that none of it can act as an engine's syntax.</summary>
/// <param name="Phrases">All must occur. Each is one word, or several that were quoted or joined as in 802.03.</param>
internal sealed partial record SearchQuery(IReadOnlyList<string[]> Phrases)
{
    public const int LongestText = 300;

    public bool TitlesOnly { get; init; }

    /// <summary>Whether the last word of a phrase may be the beginning of a longer one.</summary>
    public bool AsBeginnings { get; init; }

    /// <summary>Narrows the engine's work to these facilities when there are any. It is no check of permission.</summary>
    public IReadOnlyList<Guid> Facilities { get; init; } = [];

    public static SearchQuery Parse(string text) =>
        text.Length > LongestText
            ? throw new RefusedException($"A search can have at most {LongestText} characters.", "q")
            : new([
                .. Phrase()
                    .Matches(Passages.Plain(text))
                    .Select(phrase => Word().Matches(phrase.Value).Select(word => word.Value).ToArray())
                    .Where(words => words.Length > 0),
            ]);

    [GeneratedRegex("""["“][^"“”]*["”]|[^\s"“”]+""")]
    private static partial Regex Phrase();

    [GeneratedRegex(@"[\p{L}\p{N}]+")]
    private static partial Regex Word();
}
