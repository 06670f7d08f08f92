namespace RegWorkflow.Processes;

internal sealed class TrackReader(
    FieldsReader fields,
    IReadOnlyList<FieldDefinition> facts,
    IReadOnlyList<FormDefinition> forms,
    IReadOnlyList<string> documents,
    IReadOnlyList<string> steps
)
{
    private const string NotStarted = "Not started";

    private static readonly string[] StepKeys =
    [
        "title",
        "recorded",
        "help",
        "citation",
        "from",
        "to",
        "by",
        "when",
        "after",
        "optional",
        "sends",
        "needs",
        "asks",
        "requires",
        "day",
        "sets",
        "clears",
        "fields",
        "opens",
        "follows",
        "outcome",
        "ends",
    ];

    public TrackDefinition Read(string id, Node track)
    {
        track.Allow("title", "when", "start", "done", "urgent", "steps");
        var start = track.Find("start")?.Text ?? NotStarted;
        var members = track["steps"].Members;
        List<string> states =
        [
            .. members.Select(s => s.Value.Find("to")?.Text).OfType<string>().Prepend(start).Distinct(),
        ];
        return new(
            id,
            track["title"].Text,
            FieldsReader.ReadWhen(track, facts),
            start,
            states.Count > 1 ? [.. track["done"].Items.Select(state => state.OneOf(states, "state"))] : [],
            [.. members.Select(step => ReadStep(step.Key.Id, step.Value.Allow(StepKeys), states))]
        )
        {
            Urgent = track.Find("urgent")?.Flag ?? false,
        };
    }

    private StepDefinition ReadStep(string id, Node step, List<string> states)
    {
        var details = fields.ReadFields(step, facts);
        if (details.FirstOrDefault(detail => facts.Any(fact => fact.Id == detail.Id)) is { } twin)
        {
            throw step["fields"].Wrong($"“{twin.Id}” is also a fact. Name it under “asks”, or rename the field.");
        }

        if (step.Find("sends") is { } sends && (details.Count > 0 || step.Find("asks") is not null))
        {
            throw sends.Wrong("A step that sends a document asks nothing: its delivery records it.");
        }

        return new()
        {
            Id = id,
            Title = step["title"].Text,
            Recorded = step.Find("recorded")?.Text ?? step["title"].Text,
            Help = step.Find("help")?.Text,
            Citation = step.Find("citation")?.Text,
            From = Names(step, "from", states, "state"),
            To = step.Find("to")?.Text,
            By = step.Find("by")?.Word<Party>() ?? Party.Facility,
            When = FieldsReader.ReadWhen(step, facts),
            After = Names(step, "after", steps, "step"),
            Optional = step.Find("optional")?.Flag ?? false,
            Sends = step.Find("sends")?.OneOf(documents, "document"),
            Needs = Names(step, "needs", [.. forms.Select(form => form.Id)], "form"),
            Asks = [.. step.ItemsOf("asks").Select(fact => FieldsReader.Named(fact, facts).Id)],
            Requires = Names(step, "requires", [.. step.ItemsOf("asks").Select(fact => fact.Text)], "asked fact"),
            Day = [.. step.ItemsOf("day").Select(fact => FieldsReader.Named(fact, facts, FieldTypes.Date).Id)],
            Sets = ReadSets(step),
            Fields = details,
            Opens = [.. step.ItemsOf("opens").Select(child => ReadOpens(child, [.. facts, .. details]))],
            Follows = step.Find("follows")?.Allow("process", "step") is { } follows
                ? new(follows["process"].Id, follows["step"].Id, follows.Place)
                : null,
            Outcome = step.Find("outcome")?.Word<AgencyOutcome>(),
            Ends = step.Find("ends")?.Flag ?? false,
        };
    }

    private Dictionary<string, string> ReadSets(Node step)
    {
        var sets = step.ItemsOf("clears").ToDictionary(fact => FieldsReader.Named(fact, facts).Id, _ => "");
        foreach (var (name, value) in step.MembersOf("sets"))
        {
            var isOwnDate = !value.IsList && value.Text == StepDefinition.OwnDate;
            var fact = FieldsReader.Named(name, facts, isOwnDate ? [FieldTypes.Date] : []);
            sets[fact.Id] = isOwnDate ? value.Text : FieldsReader.ReadValue(fact, value);
        }

        return sets;
    }

    private CaseToOpen ReadOpens(Node child, IReadOnlyList<FieldDefinition> scope)
    {
        child.Allow("process", "when", "with");
        var sources = scope
            .Select(field => "$" + field.Id)
            .Concat(forms.SelectMany(form => form.Fields, (form, field) => $"${form.Id}.{field.Id}"))
            .Append(StepDefinition.OwnDate);
        var values = child
            .MembersOf("with")
            .ToDictionary(
                m => m.Key.Text,
                m => m.Value.Text.StartsWith('$') ? m.Value.OneOf(sources, "source") : m.Value.Text
            );
        return new(child["process"].Id, FieldsReader.ReadWhen(child, scope), values, child.Place);
    }

    public static List<string> Names(Node owner, string key, IReadOnlyList<string> known, string kind) =>
        [.. owner.ItemsOf(key).Select(name => name.OneOf(known, kind))];
}
