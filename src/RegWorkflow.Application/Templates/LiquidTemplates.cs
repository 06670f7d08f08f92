using System.Collections.Concurrent;
using System.Text.Encodings.Web;
using System.Text.Json.Nodes;
using System.Text.Unicode;
using Fluid;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Templates;

/// <summary>Renders the Liquid files of templates/, or the data folder's own where it has one of the same name.</summary>
internal sealed class LiquidTemplates(DataFolder folder)
{
    private const int MostSteps = 1_000_000;
    private static readonly FluidParser Parser = new();
    private static readonly HtmlEncoder Markup = HtmlEncoder.Create(UnicodeRanges.All);
    private static readonly TemplateOptions Options = new TemplateOptionsBuilder()
        .WithMaxSteps(MostSteps)
        .WithStrictFilters(true)
        .Build();

    private readonly ConcurrentDictionary<string, IFluidTemplate> _parsed = new();

    /// <summary>The text of the template with this name, such as "notices/daily.html".</summary>
    public string Source(string name)
    {
        string[] roots = [folder.Templates, Path.Combine(AppContext.BaseDirectory, "templates")];
        var paths = roots.Select(root => Path.Combine(root, name + ".liquid"));
        return
            !name.Contains("..", StringComparison.Ordinal)
            && !Path.IsPathRooted(name)
            && paths.FirstOrDefault(File.Exists) is { } path
            ? File.ReadAllText(path)
            : throw new RefusedException($"There is no template {name}.liquid.");
    }

    /// <summary>Renders HTML: every value is encoded, so that users' text stays text.</summary>
    public ValueTask<string> RenderMarkupAsync(string name, JsonObject values) =>
        Parse(Source(name), $"{name}.liquid").RenderAsync(Context(values), Markup);

    public ValueTask<string> RenderTextAsync(string name, JsonObject values) =>
        Parse(Source(name), $"{name}.liquid").RenderAsync(Context(values), NullEncoder.Default);

    /// <summary>Renders Liquid that a workflow file holds, such as a field's default.</summary>
    public ValueTask<string> RenderInlineAsync(string source, JsonObject values) =>
        Parse(source, source).RenderAsync(Context(values), NullEncoder.Default);

    public IFluidTemplate Parse(string source, string origin) =>
        _parsed.GetOrAdd(source, _ =>
            Parser.TryParse(source, out var template, out var error)
                ? template
                : throw new RefusedException($"{origin}: {error}")
        );

    private static TemplateContext Context(JsonObject values)
    {
        var context = new TemplateContext(Options);
        foreach (var (name, value) in values)
        {
            context.SetValue(name, LiquidValues.From(value, Options));
        }

        return context;
    }
}
