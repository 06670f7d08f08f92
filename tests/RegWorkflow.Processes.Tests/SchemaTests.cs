using System.Text.Json;
using System.Text.Json.Nodes;
using Json.Schema;
using YamlDotNet.Core;
using YamlDotNet.RepresentationModel;

namespace RegWorkflow.Processes.Tests;

/// <summary>Holds the editors' schema to the files and to the reader.</summary>
public sealed class SchemaTests
{
    private static readonly string Text = File.ReadAllText(
        Path.Combine(WorkflowFolders.BuiltIn, "process.schema.json")
    );
    private static readonly JsonSchema Schema = JsonSchema.FromText(Text);

    [Fact]
    public void Every_built_in_file_meets_it()
    {
        var files = Directory.GetFiles(WorkflowFolders.BuiltIn, "*.yaml", SearchOption.AllDirectories);
        Assert.True(files.Length > Sample.BuiltIn.ReadAll().Count);
        Assert.DoesNotContain(files, file => !IsValid(File.ReadAllText(file)));
    }

    [Theory]
    [InlineData("", "odd: 1")]
    [InlineData("fact", "facts: { a: { odd: 1 } }")]
    [InlineData("form", "forms: { a: { odd: 1 } }")]
    [InlineData("field", "forms: { a: { title: A, fields: { b: { odd: 1 } } } }")]
    [InlineData(
        "column",
        "forms: { a: { title: A, fields: { b: { label: B, type: table, columns: { c: { odd: 1 } } } } } }"
    )]
    [InlineData("document", "documents: { a: { odd: 1 } }")]
    [InlineData("deadline", "deadlines: { a: { odd: 1 } }")]
    [InlineData("caution", "cautions: { a: { odd: 1 } }")]
    [InlineData("track", "tracks: { a: { odd: 1, steps: {} } }")]
    [InlineData("step", "tracks: { a: { title: A, steps: { b: { odd: 1 } } } }")]
    [InlineData("opens", "tracks: { a: { title: A, steps: { b: { title: B, opens: { odd: 1 } } } } }")]
    public void It_knows_exactly_the_keys_that_the_reader_does(string entry, string body)
    {
        var root = JsonNode.Parse(Text)!;
        var inSchema = (entry.Length == 0 ? root : root["$defs"]![entry]!)["properties"]!
            .AsObject()
            .Select(property => property.Key);
        var inReader = Assert
            .Throws<ProcessException>(() => Sample.Read(body))
            .Message.Split("Known here: ")[1]
            .TrimEnd('.')
            .Split(", ");

        Assert.Equal(inReader.Order(), inSchema.Order());
        Assert.False(IsValid(Sample.Heading + body));
    }

    private static bool IsValid(string yaml)
    {
        var stream = new YamlStream();
        stream.Load(new StringReader(yaml));
        return Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(stream.Documents[0].RootNode))).IsValid;
    }

    private static JsonNode? ToJson(YamlNode node) =>
        node switch
        {
            YamlMappingNode map => new JsonObject(
                map.Select(member => KeyValuePair.Create(member.Key.ToString(), ToJson(member.Value)))
            ),
            YamlSequenceNode list => new JsonArray([.. list.Select(ToJson)]),
            YamlScalarNode { Style: ScalarStyle.Plain, Value: var text }
                when text is "true" or "false" || text!.All(char.IsAsciiDigit) => JsonNode.Parse(text!),
            _ => node.ToString(),
        };
}
