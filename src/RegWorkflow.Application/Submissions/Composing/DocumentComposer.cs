using System.Xml.Linq;
using RegWorkflow.Application.Cases;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>Fills a document's template from its case.</summary>
internal sealed class DocumentComposer(CaseExtensions extensions)
{
    public async Task<DocumentContent> ComposeAsync(DocumentDraft draft)
    {
        var (record, document) = (draft.Record, draft.Document);
        var values = record.Values.DeepClone().AsObject();
        values["today"] = draft.Day.InWords();
        values["revision"] = draft.Revision;
        var root = Markup.Parse(
            await extensions.Templates.RenderMarkupAsync(document.Template, values),
            document.Template
        );
        return new(
            root.Element("title")?.Value.Trim() is { Length: > 0 } title ? title : document.Title,
            DocumentFrame.LetterheadOf(record.Facility),
            record.Sends(document)
                ? DocumentFrame.AddresseeOf(record.Setting, DocumentFrame.AddresseeKindOf(record, document))
                : null,
            DocumentFrame.ReferencesOf(draft),
            await BlocksAsync(draft, root.Elements("summary").Nodes()),
            await BlocksAsync(
                draft,
                root.Nodes().Where(node => node is not XElement { Name.LocalName: "summary" or "title" })
            ),
            draft.Attachments
        );
    }

    private static string[]? Only(XElement element) =>
        element.Attribute("only")?.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static RefusedException Mistake(DocumentDraft draft, string problem) =>
        new($"{draft.Document.Template}.liquid: {problem}");

    private async Task<List<Block>> BlocksAsync(DocumentDraft draft, IEnumerable<XNode> nodes)
    {
        List<Block> blocks = [];
        foreach (var node in nodes)
        {
            if (node is XElement element)
            {
                blocks.AddRange(await BlocksAsync(draft, element));
            }
            else if (node is XText text && !string.IsNullOrWhiteSpace(text.Value))
            {
                blocks.Add(new Paragraph(text.Value.Trim()));
            }
        }

        return blocks;
    }

    private async Task<IReadOnlyList<Block>> BlocksAsync(DocumentDraft draft, XElement element)
    {
        var fields = new FieldBlocks(draft, extensions);
        return element.Name.LocalName switch
        {
            "facts" => fields.Facts(Only(element)),
            "form" => fields.Form(
                Attribute("id"),
                Only(element),
                element.Attribute("level")?.Value switch
                {
                    "1" => 1,
                    "3" => 3,
                    _ => 2,
                }
            ),
            "events" => fields.Events(Attribute("step"), element.Attribute("ifNone")?.Value),
            "section" => await SectionAsync(draft, Attribute("name")),
            _ => [Markup.ToBlock(element) ?? throw Mistake(draft, $"There is no element <{element.Name}>.")],
        };

        string Attribute(string name) =>
            element.Attribute(name)?.Value ?? throw Mistake(draft, $"<{element.Name}> needs “{name}”.");
    }

    private async Task<IReadOnlyList<Block>> SectionAsync(DocumentDraft draft, string name)
    {
        foreach (var module in extensions.ModulesOf(draft.Record.Process))
        {
            if (await module.SectionAsync(draft, name) is { } blocks)
            {
                return blocks;
            }
        }

        throw Mistake(draft, $"No module of this process has the section “{name}”.");
    }
}
