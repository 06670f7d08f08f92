namespace RegWorkflow.Processes;

/// <summary>Reads a workflow file. A mistake is refused with the file's name and the line.</summary>
/// <param name="fieldTypes">The application's own field types, beside <see cref="FieldTypes.BuiltIn"/>; null takes any.</param>
/// <param name="modules">The application's modules; null takes any name.</param>
public sealed class ProcessReader(IEnumerable<string>? fieldTypes = null, IReadOnlyCollection<string>? modules = null)
{
    private readonly FieldsReader _fields = new(fieldTypes is null ? null : [.. FieldTypes.BuiltIn, .. fieldTypes]);

    /// <param name="textOf">The text of a file by its name, such as parts/pre-test.yaml; null when there is none.</param>
    public ProcessDefinition Read(string id, Func<string, string?> textOf)
    {
        var files = new ProcessFiles(id, textOf);
        var root = files.Root;
        var facts = _fields.ReadFacts(files.Section("facts"));
        List<FormDefinition> forms =
        [
            .. files.Section("forms").Select(form => ReadForm(form.Key.Id, form.Value, facts)),
        ];
        List<string> formIds = [.. forms.Select(form => form.Id)];
        List<DocumentDefinition> documents =
        [
            .. files
                .Section("documents")
                .Select(document => ReadDocument(document.Key.Id, document.Value, facts, formIds)),
        ];
        var steps = StepIds(files);
        var tracks = new TrackReader(_fields, facts, forms, [.. documents.Select(document => document.Id)], steps);
        List<DeadlineDefinition> deadlines = [];
        foreach (var (key, deadline) in files.Section("deadlines"))
        {
            deadlines.Add(ReadDeadline(key.Id, deadline, facts, steps, deadlines));
        }

        return new()
        {
            Id = root["id"].Id == id ? id : throw root["id"].Wrong($"The id must be the file's name, “{id}”."),
            Version = root["version"].Whole,
            Title = root["title"].Text,
            Citation = root["citation"].Text,
            Summary = root["summary"].Text,
            Group = root.Find("group")?.Text ?? "Other",
            Device = root.Find("device")?.Word<DeviceNeed>() ?? DeviceNeed.Required,
            CaseTitle = root.Find("caseTitle")?.Text,
            Modules = [.. root.ItemsOf("modules").Select(name => name.OneOfAny(modules, "module"))],
            Facts = facts,
            Deadlines = deadlines,
            Cautions = [.. files.Section("cautions").Select(caution => ReadCaution(caution.Value, facts))],

            // A track that asks for nothing goes last, though its part was read first.
            Tracks =
            [
                .. files
                    .Section("tracks")
                    .Select(track => tracks.Read(track.Key.Id, track.Value))
                    .OrderBy(track => track.Done.Count == 0),
            ],
            Forms = forms,
            Documents = documents,
            Source = files.Texts,
        };
    }

    private static List<string> StepIds(ProcessFiles files)
    {
        List<string> ids = [];
        foreach (var (step, _) in files.Section("tracks").SelectMany(track => track.Value["steps"].Members))
        {
            ids.Add(ids.Contains(step.Id) ? throw step.Wrong($"Another track has a step “{step.Id}” too.") : step.Id);
        }

        return ids;
    }

    private FormDefinition ReadForm(string id, Node form, IReadOnlyList<FieldDefinition> facts)
    {
        form.Allow("title", "citation", "help", "when", "carriesOver", "fields");
        return new(
            id,
            form["title"].Text,
            form.Find("citation")?.Text,
            form.Find("help")?.Text,
            FieldsReader.ReadWhen(form, facts),
            _fields.ReadFields(form, facts)
        )
        {
            CarriesOver = form.Find("carriesOver")?.Flag ?? false,
        };
    }

    private static DocumentDefinition ReadDocument(
        string id,
        Node document,
        IReadOnlyList<FieldDefinition> facts,
        List<string> forms
    )
    {
        document.Allow("title", "citation", "template", "layout", "signer", "when", "needs", "toEpaWhen", "statement");
        return new(
            id,
            document["title"].Text,
            document["citation"].Text,
            document["template"].Text,
            document.Find("layout")?.Word<DocumentLayout>() ?? DocumentLayout.Letter,
            document.Find("signer")?.Word<Signer>() ?? Signer.Manager,
            FieldsReader.ReadWhen(document, facts),
            TrackReader.Names(document, "needs", forms, "form"),
            document.Find("toEpaWhen") is null ? null : FieldsReader.ReadWhen(document, facts, "toEpaWhen"),
            document.Find("statement")?.Text,
            document["template"].Place
        );
    }

    private static DeadlineDefinition ReadDeadline(
        string id,
        Node deadline,
        IReadOnlyList<FieldDefinition> facts,
        List<string> steps,
        List<DeadlineDefinition> earlier
    )
    {
        deadline.Allow("title", "citation", "party", "when", "due", "metBy", "reopenedBy", "titleFrom", "citationFrom");
        return new(
            id,
            deadline["title"].Text,
            deadline["citation"].Text,
            deadline.Find("party")?.Word<Party>() ?? Party.Facility,
            FieldsReader.ReadWhen(deadline, facts),
            new DateRuleReader(facts, earlier).Read(deadline["due"]),
            [.. deadline["metBy"].Items.Select(step => step.OneOf(steps, "step"))],
            TrackReader.Names(deadline, "reopenedBy", steps, "step")
        )
        {
            TitleFrom = TextFact("titleFrom"),
            CitationFrom = TextFact("citationFrom"),
        };

        string? TextFact(string key) =>
            deadline.Find(key) is { } name ? FieldsReader.Named(name, facts, FieldTypes.Text).Id : null;
    }

    private static Caution ReadCaution(Node caution, IReadOnlyList<FieldDefinition> facts) =>
        new(caution.Allow("text", "when")["text"].Text, FieldsReader.ReadWhen(caution, facts));
}
