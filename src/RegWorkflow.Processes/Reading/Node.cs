using System.Globalization;
using YamlDotNet.RepresentationModel;

namespace RegWorkflow.Processes;

/// <summary>A place in a workflow file, which can say where it is when it is wrong.</summary>
/// <param name="amendment">A map from another file whose keys take the place of this one's.</param>
internal sealed class Node(YamlNode yaml, string file, Node? amendment = null)
{
    public Place Place => new(file, (int)yaml.Start.Line);

    public bool IsMap => yaml is YamlMappingNode;

    public bool IsList => yaml is YamlSequenceNode;

    public string Text => (yaml as YamlScalarNode)?.Value?.Trim() ?? throw Wrong("Expected a single value here.");

    public bool Flag =>
        bool.TryParse(Text, out var flag) ? flag : throw Wrong($"Expected true or false, not “{Text}”.");

    public int Whole =>
        int.TryParse(Text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole)
            ? whole
            : throw Wrong($"Expected a whole number, not “{Text}”.");

    public double Number =>
        double.TryParse(Text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            ? number
            : throw Wrong($"Expected a number, not “{Text}”.");

    /// <summary>The items of a list; anything else counts as a list of one.</summary>
    public IReadOnlyList<Node> Items => yaml is YamlSequenceNode list ? [.. list.Select(Child)] : [this];

    public IReadOnlyList<(Node Key, Node Value)> Members =>
        yaml is YamlMappingNode map
            ?
            [
                .. map.Select(member => (Key: Child(member.Key), Child(member.Value)))
                    .Where(member => amendment?.Find(member.Key.Text) is null),
                .. amendment?.Members ?? [],
            ]
            : throw Wrong("Expected names with values (name: value) here.");

    public Node this[string key] => Find(key) ?? throw Wrong($"“{key}” is missing.");

    public Node? Find(string key) => Members.FirstOrDefault(member => member.Key.Text == key).Value;

    public IReadOnlyList<Node> ItemsOf(string key) => Find(key)?.Items ?? [];

    public IReadOnlyList<(Node Key, Node Value)> MembersOf(string key) => Find(key)?.Members ?? [];

    /// <summary>Refuses any other key, so that a misspelt one is never ignored.</summary>
    public Node Allow(params string[] keys)
    {
        foreach (var (key, _) in Members)
        {
            key.OneOf(keys, "key");
        }

        return this;
    }

    public string OneOf(IEnumerable<string> known, string kind) =>
        known.Contains(Text) ? Text : throw Wrong($"Unknown {kind} “{Text}”. Known here: {string.Join(", ", known)}.");

    /// <summary>As <see cref="OneOf"/>, but takes any id where nothing is known to check it against.</summary>
    public string OneOfAny(IEnumerable<string>? known, string kind) => known is null ? Id : OneOf(known, kind);

    /// <summary>Reads a word such as revision-requested as the member of that name.</summary>
    public T Word<T>()
        where T : struct, Enum
    {
        var words = Enum.GetValues<T>()
            .ToDictionary(value => System.Text.Json.JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString()));
        return words[OneOf(words.Keys, "value")];
    }

    /// <summary>Ids appear in addresses, file names and stored data.</summary>
    public string Id =>
        Text.Length is > 0 and <= 60
        && char.IsAsciiLetter(Text[0])
        && Text.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
            ? Text
            : throw Wrong($"“{Text}” is not an id: start with a letter, and use letters, digits and hyphens.");

    public Node AmendedBy(Node keys) => new(yaml, file, keys);

    public ProcessException Wrong(string problem) => Place.Wrong(problem);

    private Node Child(YamlNode child) => new(child, file);
}
