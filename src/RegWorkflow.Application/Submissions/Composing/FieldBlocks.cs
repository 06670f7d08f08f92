using RegWorkflow.Application.Cases;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>Prints facts, forms and the details of steps.</summary>
internal sealed class FieldBlocks(DocumentDraft draft, CaseExtensions extensions)
{
    private const string NotGiven = "(not given yet)";
    private const int ShortParagraph = 120;

    /// <param name="only">The ids to print; null for all that apply.</param>
    public List<Block> Facts(string[]? only)
    {
        var facts = draft.Record.Facts;
        var shown = draft.Record.Process.Facts.Where(fact =>
            only?.Contains(fact.Id) ?? (fact.When.Holds(facts) && facts.Text(fact.Id) is not ("" or "false"))
        );
        return Print(shown.Select(fact => (fact with { Section = null }, facts.Text(fact.Id))), level: 2);
    }

    public List<Block> Form(string id, string[]? only, int level)
    {
        var form = draft.Record.Form(draft.Record.Process.Form(id).Id);
        var fields = form?.Fields.Where(f => f.Applies && only?.Contains(f.Definition.Id) != false) ?? [];
        return Print(fields.Select(f => (f.Definition with { Section = form!.SectionOf(f) }, f.Value)), level);
    }

    public List<Block> Events(string stepId, string? ifNone)
    {
        List<Block> blocks = [];
        foreach (var taken in draft.Record.Taken(draft.Record.Process.Step(stepId).Id))
        {
            blocks.Add(new Paragraph([new TextRun($"{taken.Title}, {taken.On.InWords()}", Bold: true)]));
            var fields = EventLines
                .FieldsOf(draft.Record, taken)
                .Select(field => (field with { Section = null }, taken.Details[field.Id]));
            blocks.AddRange(Print(fields, level: 3, paragraphsInList: true));
        }

        return blocks.Count == 0 && ifNone is not null ? [new Paragraph(ifNone)] : blocks;
    }

    /// <summary>True where short paragraphs, such as an address, stand among one-line values and read best as one list.</summary>
    private static bool IsList(List<(FieldDefinition Field, string Value)> section) =>
        section.Exists(each => each.Field.Type == FieldTypes.Text)
        && section.TrueForAll(each => each.Field.Type != FieldTypes.Paragraph || each.Value.Length <= ShortParagraph);

    private static void Append(List<Block> blocks, Block block)
    {
        if (block is LabelList more && blocks.LastOrDefault() is LabelList list)
        {
            blocks[^1] = new LabelList([.. list.Items, .. more.Items]);
        }
        else
        {
            blocks.Add(block);
        }
    }

    private List<Block> Print(
        IEnumerable<(FieldDefinition Field, string Value)> values,
        int level,
        bool paragraphsInList = false
    )
    {
        List<Block> blocks = [];
        var printed = values.Where(v =>
            !FieldValues.IsEmpty(v.Field, v.Value) || v.Field.Required || v.Field.IfEmpty is not null
        );
        foreach (var section in printed.GroupBy(value => value.Field.Section))
        {
            // A section's only field needs no label besides the heading.
            var labelled = section.Key is null || section.Count() > 1;
            var isList = paragraphsInList || IsList([.. section]);
            var own = section.SelectMany(value => Print(value.Field, value.Value, labelled, isList)).ToList();

            // A calculation brings its own heading, which may say the same.
            if (
                section.Key is { } title
                && !(
                    own is [Heading first, ..]
                    && first.Level <= level
                    && first.Text.StartsWith(title, StringComparison.Ordinal)
                )
            )
            {
                blocks.Add(new Heading(title, level));
            }

            foreach (var block in own)
            {
                Append(blocks, block);
            }
        }

        return blocks;
    }

    private IReadOnlyList<Block> Print(FieldDefinition field, string value, bool labelled, bool paragraphsInList)
    {
        var isEmpty = FieldValues.IsEmpty(field, value);
        if (!isEmpty && extensions.TypeOf(field) is { } type && type.Problem(field, value) is null)
        {
            return type.Print(field, value, draft);
        }

        if (!isEmpty && field.Type == FieldTypes.Table)
        {
            return [ToTable(field, value) with { Caption = labelled ? field.Label : null }];
        }

        var text = isEmpty ? field.IfEmpty ?? NotGiven : draft.Record.Show(field, value);
        return !labelled && (isEmpty || field.Type is FieldTypes.Paragraph or FieldTypes.Text) ? [new Paragraph(text)]
            : isEmpty || paragraphsInList || field.Type != FieldTypes.Paragraph
                ? [new LabelList([new(field.Label, text)])]
            : [new Heading(field.Label, 3), new Paragraph(text)];
    }

    private Table ToTable(FieldDefinition field, string value)
    {
        var rows = FieldValues.ReadRows(value);
        var columns = field
            .Columns.Where(column => column.Required || rows.Any(row => row.ContainsKey(column.Id)))
            .ToList();
        return new(
            [.. columns.Select(column => column.Unit is null ? column.Label : $"{column.Label} ({column.Unit})")],
            [
                .. rows.Select(row => new TableRow([
                    .. columns.Select(c => draft.Record.Show(c with { Unit = null }, row.GetValueOrDefault(c.Id, ""))),
                ])),
            ]
        );
    }
}
