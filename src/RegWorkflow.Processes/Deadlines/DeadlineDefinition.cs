namespace RegWorkflow.Processes;

/// <param name="MetBy">The steps of which the first to happen meets it.</param>
/// <param name="ReopenedBy">The steps after which it has to be met again.</param>
public sealed record DeadlineDefinition(
    string Id,
    string Title,
    string Citation,
    Party Party,
    Condition When,
    DateRule Due,
    IReadOnlyList<string> MetBy,
    IReadOnlyList<string> ReopenedBy
)
{
    /// <summary>The text fact that, where it is given, takes the place of the title.</summary>
    internal string? TitleFrom { get; init; }

    internal string? CitationFrom { get; init; }
}

/// <summary>A deadline with its date.</summary>
/// <param name="Because">Such as "30 days before the test on May 8, 2027".</param>
/// <param name="Precedes">The fact that it is counted back from, if it is.</param>
public sealed record Deadline(
    DeadlineDefinition Definition,
    DateOnly Due,
    DateOnly SendBy,
    string Because,
    string Citation,
    string? Precedes
)
{
    public string Id => Definition.Id;
}
