using System.Net;
using Ganss.Xss;
using MimeKit.Text;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Keeps the layout of a message, and nothing that runs, leads anywhere or loads.</summary>
internal static class InertHtml
{
    // Past these, building the document takes time and stack out of all proportion; the text is shown instead.
    private const int LongestHtml = 2_000_000;
    private const int Deepest = 300;

    private static readonly string[] Tags =
    [
        .. "a b i u s em strong sub sup small big font span div p br hr pre code blockquote center h1 h2 h3 h4 h5 h6".Split(
            ' '
        ),
        .. "ul ol li dl dt dd table caption thead tbody tfoot tr th td".Split(' '),
    ];

    private static readonly string[] Attributes =
        "align valign colspan rowspan border cellpadding cellspacing color style".Split(' ');

    // None of these takes an address.
    private static readonly string[] Styles =
        "color background-color font-family font-size font-style font-weight text-align text-decoration-line margin-left padding-left".Split(
            ' '
        );

    public static string Of(string html)
    {
        if (html.Length > LongestHtml || IsTooDeep(html))
        {
            return $"<pre style=\"white-space:pre-wrap\">{WebUtility.HtmlEncode(HtmlText.Of(html))}</pre>";
        }

        var sanitizer = new HtmlSanitizer(
            new HtmlSanitizerOptions
            {
                AllowedTags = Tags.ToHashSet(),
                AllowedAttributes = Attributes.ToHashSet(),
                AllowedCssProperties = Styles.ToHashSet(),
            }
        )
        {
            KeepChildNodes = true,
        };

        // An unknown tag, such as Word's, keeps its words; these have none to keep.
        sanitizer.RemovingTag += (_, removed) =>
        {
            if (removed.Tag.LocalName is "script" or "style" or "title")
            {
                removed.Tag.TextContent = "";
            }
        };
        return sanitizer.Sanitize(html);
    }

    private static bool IsTooDeep(string html)
    {
        var tokenizer = new HtmlTokenizer(new StringReader(html));
        List<string> open = [];
        while (open.Count <= Deepest && tokenizer.ReadNextToken(out var token))
        {
            if (
                token is HtmlTagToken { IsEndTag: true } end
                && open.LastIndexOf(end.Name.ToLowerInvariant()) is >= 0 and var index
            )
            {
                open.RemoveAt(index);
            }
            else if (token is HtmlTagToken { IsEndTag: false } start && !start.Id.IsEmptyElement())
            {
                open.Add(start.Name.ToLowerInvariant());
            }
        }

        return open.Count > Deepest;
    }
}
