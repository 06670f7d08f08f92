using System.Text;
using System.Text.RegularExpressions;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

internal static partial class Passages
{
    /// <summary>About 1,500 full pages. What follows is stored with its file, but not searched.</summary>
    public const int LongestText = 5_000_000;

    // Neighbours overlap, so that no phrase is lost at the cut between them.
    private const int Overlap = 300;

    /// <summary>The text as plain words, cut between words into passages that fit an entry.</summary>
    public static IEnumerable<string> Of(string text)
    {
        var plain = Plain(text.Length > LongestText ? text[..LongestText] : text);
        var start = 0;
        while (plain.Length - start > SearchEntry.LongestText)
        {
            var end = CutBefore(plain, start + SearchEntry.LongestText);
            yield return plain[start..end];
            start = CutBefore(plain, end - Overlap);
        }

        if (start < plain.Length)
        {
            yield return plain[start..];
        }
    }

    /// <summary>Without control characters, and with ligatures and subscripts spelled out, so that NO₂ is found as NO2.</summary>
    public static string Plain(string text) =>
        Gap().Replace(StorableText.Of(text), " ").Normalize(NormalizationForm.FormKC).Trim();

    private static int CutBefore(string text, int position) =>
        text.LastIndexOf(' ', position, Overlap) is >= 0 and var space ? space : position;

    [GeneratedRegex(@"[\s\p{Cc}\uFFFD-\uFFFF]+")]
    private static partial Regex Gap();
}
