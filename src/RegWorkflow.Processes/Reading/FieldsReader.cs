namespace RegWorkflow.Processes;

/// <summary>Reads fields, and the conditions that refer to them.</summary>
internal sealed class FieldsReader(IReadOnlyCollection<string>? types)
{
    private static readonly string[] Keys =
    [
        "label",
        "type",
        "of",
        "help",
        "unit",
        "required",
        "default",
        "options",
        "least",
        "most",
    ];

    private static readonly string[] FactKeys = [.. Keys, "when", "section", "phrase", "notBefore", "later"];
    private static readonly string[] FieldKeys = [.. Keys, "when", "section", "columns", "rowsFrom", "ifEmpty"];

    public IReadOnlyList<FieldDefinition> ReadFacts(IReadOnlyList<(Node Key, Node Value)> members)
    {
        var facts = Read(members, FactKeys, requiredByDefault: false, []);
        var dates = facts.Where(fact => fact.Type == FieldTypes.Date).Select(fact => fact.Id);
        return
        [
            .. facts.Zip(members, (fact, member) =>
                fact with
                {
                    NotBefore = member.Value.Find("notBefore")?.OneOf(dates, "date fact"),
                    Default = member.Value.Find("default") is { } value ? ReadValue(fact, value) : null,
                }
            ),
        ];
    }

    /// <summary>The fields of a form or a step, whose conditions may refer to each other and to the facts.</summary>
    public IReadOnlyList<FieldDefinition> ReadFields(Node owner, IReadOnlyList<FieldDefinition> facts) =>
        Read(owner.MembersOf("fields"), FieldKeys, requiredByDefault: true, facts);

    public static Condition ReadWhen(Node owner, IReadOnlyList<FieldDefinition> scope, string key = "when") =>
        owner.Find(key) is { } when ? new([.. when.Items.Select(tests => ReadTests(tests, scope))]) : Condition.Always;

    public static FieldDefinition Named(Node name, IReadOnlyList<FieldDefinition> scope, params string[] ofTypes)
    {
        var fitting = scope.Where(field => ofTypes.Length == 0 || ofTypes.Contains(field.Type)).ToList();
        var id = name.OneOf(fitting.Select(field => field.Id), $"{string.Join(" or ", ofTypes)} fact".Trim());
        return fitting.Last(field => field.Id == id);
    }

    public static string ReadValue(FieldDefinition field, Node node)
    {
        var reading = FieldReader.Read(
            field,
            node.IsList ? FieldValues.WriteList(node.Items.Select(i => i.Text)) : node.Text
        );
        return reading.Value ?? throw node.Wrong(reading.Problem!);
    }

    private static List<ValueTest> ReadTests(Node tests, IReadOnlyList<FieldDefinition> scope)
    {
        if (!tests.IsMap)
        {
            return Named(tests, scope) is { Options.Count: 0 } field
                ? [new(field, ["true"])]
                : throw tests.Wrong($"Say which of the options of “{tests.Text}” are meant.");
        }

        return
        [
            .. from member in tests.Members
            let field = Named(member.Key, scope)
            let known = field.Options.Count > 0 ? field.Options.Select(option => option.Value) : ["true", "false"]
            select new ValueTest(field, [.. member.Value.Items.Select(value => value.OneOf(known, "value"))]),
        ];
    }

    private List<FieldDefinition> Read(
        IReadOnlyList<(Node Key, Node Value)> members,
        string[] keys,
        bool requiredByDefault,
        IReadOnlyList<FieldDefinition> outer
    )
    {
        var fields = members.Select(m => ReadOne(m.Key.Id, m.Value.Allow(keys), requiredByDefault)).ToList();
        return [.. fields.Zip(members, (field, m) => field with { When = ReadWhen(m.Value, [.. outer, .. fields]) })];
    }

    private FieldDefinition ReadOne(string id, Node node, bool requiredByDefault)
    {
        var type = node.Find("type")?.OneOfAny(types, "type") ?? FieldTypes.Text;
        return new()
        {
            Id = id,
            Label = node["label"].Text,
            Type = type,
            Of = node.Find("of")?.Text,
            Help = node.Find("help")?.Text,
            Unit = node.Find("unit")?.Text,
            Section = node.Find("section")?.Text,
            Required = node.Find("required")?.Flag ?? requiredByDefault,
            Default = node.Find("default") is { IsList: false } value ? value.Text : null,
            Options = type is FieldTypes.Choice or FieldTypes.Choices ? ReadOptions(node["options"]) : [],
            Columns = type == FieldTypes.Table ? Read(node["columns"].Members, Keys, requiredByDefault: true, []) : [],
            RowsFrom = node.Find("rowsFrom")?.Text,
            IfEmpty = node.Find("ifEmpty")?.Text,
            Least = node.Find("least")?.Number,
            Most = node.Find("most")?.Number,
            Phrase = node.Find("phrase")?.Text,
            Later = node.Find("later")?.Flag ?? false,
        };
    }

    private static List<FieldOption> ReadOptions(Node options) =>
        options.IsMap
            ? [.. options.Members.Select(option => new FieldOption(option.Key.Text, option.Value.Text))]
            : [.. options.Items.Select(option => new FieldOption(option.Text, option.Text))];
}
