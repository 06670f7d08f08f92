using System.Net;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Submissions;

/// <summary>The HTML-like elements of a rendered template.</summary>
internal static partial class Markup
{
    /// <summary>
    /// The template's own line breaks are layout and become spaces. Those in values were encoded when it was
    /// rendered, and so survive.
    /// </summary>
    public static XElement Parse(string rendered, string template)
    {
        var xml = HtmlEntity().Replace(Blanks().Replace(rendered, " "), name => WebUtility.HtmlDecode(name.Value));
        try
        {
            using var reader = XmlReader.Create(
                new StringReader($"<document>{xml}</document>"),
                new() { CheckCharacters = false }
            );
            return XElement.Load(reader, LoadOptions.PreserveWhitespace);
        }
        catch (XmlException malformed)
        {
            throw new RefusedException($"{template}.liquid does not yield well-formed markup: {malformed.Message}");
        }
    }

    /// <summary>Null for an element that is not plain text, a list or a table.</summary>
    public static Block? ToBlock(XElement element) =>
        element.Name.LocalName switch
        {
            "h1" or "h2" or "h3" => new Heading(Text(element), element.Name.LocalName[1] - '0'),
            "p" => new Paragraph(Runs(element)) { IsNote = element.Attribute("class")?.Value == "note" },
            "ul" => new BulletList([.. element.Elements("li").Select(Text)]),
            "dl" => new LabelList([
                .. element.Elements("dt").Zip(element.Elements("dd"), (dt, dd) => new Labelled(Text(dt), Text(dd))),
            ]),
            "table" => new Table(
                [.. element.Descendants("th").Select(Text)],
                [
                    .. element
                        .Descendants("tr")
                        .Where(row => row.Elements("td").Any())
                        .Select(row => new TableRow([.. row.Elements("td").Select(Text)])),
                ]
            )
            {
                Caption = element.Element("caption") is { } caption ? Text(caption) : null,
            },
            "page-break" => new PageBreak(),
            _ => null,
        };

    private static string Text(XElement element) => string.Concat(Runs(element).Select(run => run.Text));

    private static List<TextRun> Runs(XElement element)
    {
        List<TextRun> runs = [];
        foreach (var node in element.DescendantNodes())
        {
            var text = node switch
            {
                XText written => written.Value.ReplaceLineEndings("\n"),
                XElement { Name.LocalName: "br" } => "\n",
                _ => "",
            };
            text = runs.Count == 0 || char.IsWhiteSpace(runs[^1].Text[^1]) ? text.TrimStart(' ') : text;
            if (text.Length > 0)
            {
                runs.Add(new(text, Bold: node.Ancestors("b").Any(), Italic: node.Ancestors("i").Any()));
            }
        }

        return [.. runs.Select((run, index) => index == runs.Count - 1 ? run with { Text = run.Text.TrimEnd() } : run)];
    }

    [GeneratedRegex(@"[ \t\r\n]+")]
    private static partial Regex Blanks();

    [GeneratedRegex("&(?!amp;|lt;|gt;|quot;|apos;)[a-zA-Z][a-zA-Z0-9]*;")]
    private static partial Regex HtmlEntity();
}
