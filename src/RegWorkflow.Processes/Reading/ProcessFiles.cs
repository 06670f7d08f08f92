using YamlDotNet.Core;
using YamlDotNet.Core.Events;
using YamlDotNet.RepresentationModel;

namespace RegWorkflow.Processes;

/// <summary>The file of one process together with the parts that it includes.</summary>
internal sealed class ProcessFiles
{
    private const int LongestFile = 500_000;
    private const int DeepestNesting = 24;

    private static readonly string[] Sections = ["facts", "deadlines", "tracks", "forms", "documents", "cautions"];
    private static readonly string[] Heading =
    [
        "id",
        "version",
        "title",
        "citation",
        "summary",
        "group",
        "device",
        "caseTitle",
        "modules",
        "include",
        "omit",
        "amend",
    ];

    private readonly SortedDictionary<string, string> _texts = new(StringComparer.Ordinal);
    private readonly List<Node> _roots = [];

    public ProcessFiles(string id, Func<string, string?> textOf)
    {
        var file = $"{id}.yaml";
        Root = Load(file, textOf(file) ?? throw new ProcessException($"There is no {file}."))
            .Allow([.. Heading, .. Sections]);
        foreach (var include in Root.ItemsOf("include"))
        {
            var part = $"parts/{include.Id}.yaml";
            _roots.Add(Load(part, textOf(part) ?? throw include.Wrong($"There is no {part}.")).Allow(Sections));
        }

        var inherited = Sections.SelectMany(name => Entries(name), (name, entry) => $"{name}.{entry.Key.Id}").ToList();
        foreach (var path in Root.ItemsOf("omit").Concat(Root.MembersOf("amend").Select(amendment => amendment.Key)))
        {
            path.OneOf(inherited, "entry of a part");
        }

        _roots.Add(Root);
    }

    public Node Root { get; }

    public IReadOnlyDictionary<string, string> Texts => _texts;

    /// <summary>The parts' entries and then the process's own; one with the same id takes the earlier one's place.</summary>
    public IReadOnlyList<(Node Key, Node Value)> Section(string name) =>
        [
            .. from entry in Entries(name)
            let path = $"{name}.{entry.Key.Id}"
            where Root.ItemsOf("omit").All(omitted => omitted.Text != path)
            select (entry.Key, Root.Find("amend")?.Find(path) is { } keys ? entry.Value.AmendedBy(keys) : entry.Value),
        ];

    private IEnumerable<(Node Key, Node Value)> Entries(string name) =>
        _roots.SelectMany(root => root.MembersOf(name)).GroupBy(entry => entry.Key.Id, (_, same) => same.Last());

    private Node Load(string file, string text)
    {
        var place = new Place(file, 1);
        if (text.Length > LongestFile)
        {
            throw place.Wrong($"The file is longer than {LongestFile:N0} characters.");
        }

        _texts[file] = text.ReplaceLineEndings("\n");
        try
        {
            // Aliases and deep nesting are refused first: either lets a small file take unbounded work.
            var parser = new Parser(new StringReader(text));
            for (var depth = 0; parser.MoveNext(); depth += parser.Current.NestingIncrease)
            {
                place = new(file, (int)parser.Current!.Start.Line);
                if (parser.Current is AnchorAlias || depth > DeepestNesting)
                {
                    throw place.Wrong($"Aliases (*name) and nesting past {DeepestNesting} levels are not read.");
                }
            }

            var stream = new YamlStream();
            stream.Load(new StringReader(text));
            return stream.Documents is [var only]
                ? new(only.RootNode, file)
                : throw place.Wrong("The file must hold exactly one YAML document.");
        }
        catch (Exception wrong) when (wrong is YamlException or InvalidOperationException)
        {
            // The scanner places a tab at the start of the map around it.
            var tab = Array.FindIndex(_texts[file].Split('\n'), line => line.TrimStart(' ').StartsWith('\t'));
            throw tab >= 0 && wrong.Message.Contains(" tab", StringComparison.Ordinal)
                ? new Place(file, tab + 1).Wrong("Indent with spaces, not with a tab.")
                : (wrong is YamlException yaml ? new(file, (int)yaml.Start.Line) : place).Wrong(wrong.Message);
        }
    }
}
