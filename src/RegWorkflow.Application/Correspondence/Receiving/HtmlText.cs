using System.Text;
using System.Text.RegularExpressions;
using MimeKit.Text;

namespace RegWorkflow.Application.Correspondence;

/// <summary>The words of a message that came as HTML alone.</summary>
internal static partial class HtmlText
{
    public static string Of(string html)
    {
        var tokenizer = new HtmlTokenizer(new StringReader(html));
        var text = new StringBuilder();
        var (isHidden, link) = (false, (string?)null);
        while (tokenizer.ReadNextToken(out var token))
        {
            switch (token)
            {
                case HtmlTagToken { Id: HtmlTagId.Style or HtmlTagId.Script or HtmlTagId.Title } tag:
                    isHidden = !tag.IsEndTag;
                    break;
                case HtmlTagToken { Id: HtmlTagId.A } tag:
                    // Links are not clickable anywhere, so their addresses are spelled out.
                    text.Append(
                        link?.StartsWith("http", StringComparison.OrdinalIgnoreCase) == true ? $" <{link}>" : ""
                    );
                    link = tag.Attributes.FirstOrDefault(attribute => attribute.Id == HtmlAttributeId.Href)?.Value;
                    break;
                case HtmlTagToken tag:
                    text.Append(BreakAt(tag));
                    break;
                case HtmlDataToken data when !isHidden:
                    text.Append(Blanks().Replace(data.Data, " "));
                    break;
            }
        }

        var lines = text.ToString().Split('\n', StringSplitOptions.TrimEntries);
        return string.Join(
            '\n',
            lines.Where((line, index) => line.Length > 0 || (index > 0 && lines[index - 1].Length > 0))
        );
    }

    private static string BreakAt(HtmlTagToken tag) =>
        tag.Id switch
        {
            HtmlTagId.P or HtmlTagId.Table or HtmlTagId.BlockQuote or HtmlTagId.H1 or HtmlTagId.H2 or HtmlTagId.H3 =>
                "\n",
            HtmlTagId.Br or HtmlTagId.Div or HtmlTagId.TR or HtmlTagId.LI when !tag.IsEndTag => "\n",
            HtmlTagId.TD or HtmlTagId.TH => " ",
            _ => "",
        };

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();
}
