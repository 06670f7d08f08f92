namespace RegWorkflow.Processes;

public enum DeviceNeed
{
    Required,
    Optional,
    None,
}

public enum Party
{
    Facility,
    Agency,
}

/// <summary>A warning that an open case shows while its condition holds.</summary>
public sealed record Caution(string Text, Condition When);

/// <summary>One version of one process, as a file in workflows/ defines it.</summary>
public sealed record ProcessDefinition
{
    public required string Id { get; init; }

    public required int Version { get; init; }

    public required string Title { get; init; }

    public required string Citation { get; init; }

    public required string Summary { get; init; }

    /// <summary>The heading under which lists of processes show it.</summary>
    public required string Group { get; init; }

    public required DeviceNeed Device { get; init; }

    /// <summary>Liquid for the title of a case.</summary>
    public required string? CaseTitle { get; init; }

    /// <summary>Names of the application's modules that take part.</summary>
    public required IReadOnlyList<string> Modules { get; init; }

    public required IReadOnlyList<FieldDefinition> Facts { get; init; }

    public required IReadOnlyList<DeadlineDefinition> Deadlines { get; init; }

    public required IReadOnlyList<Caution> Cautions { get; init; }

    public required IReadOnlyList<TrackDefinition> Tracks { get; init; }

    public required IReadOnlyList<FormDefinition> Forms { get; init; }

    public required IReadOnlyList<DocumentDefinition> Documents { get; init; }

    /// <summary>The text of its file and of the parts it includes, by name: what is stored with its cases.</summary>
    public required IReadOnlyDictionary<string, string> Source { get; init; }

    public IEnumerable<StepDefinition> Steps => Tracks.SelectMany(track => track.Steps);

    public FieldDefinition Fact(string id) => Find(Facts, fact => fact.Id, "fact", id);

    public StepDefinition Step(string id) => Find(Steps, step => step.Id, "step", id);

    public FormDefinition Form(string id) => Find(Forms, form => form.Id, "form", id);

    public DocumentDefinition Document(string id) => Find(Documents, document => document.Id, "document", id);

    private T Find<T>(IEnumerable<T> items, Func<T, string> idOf, string kind, string id) =>
        items.FirstOrDefault(item => idOf(item) == id)
        ?? throw new ProcessException(
            $"{Id} has no {kind} “{id}”. It has: {string.Join(", ", items.Select(idOf))}.",
            id
        );
}
