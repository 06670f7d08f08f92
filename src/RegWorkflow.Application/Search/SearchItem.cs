using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Search;

public enum SearchKind
{
    Case,
    Submission,
    Correspondence,
    Document,
}

/// <summary>Who may find an item. It must match who may open it.</summary>
internal enum SearchAudience
{
    /// <summary>The facility's own people, and the contractors invited to the item's case.</summary>
    Case,

    /// <summary>The facility's own people.</summary>
    Staff,

    /// <summary>The facility's managers and responsible officials.</summary>
    Confidential,
}

/// <summary>Something that can be found, as its feature describes it.</summary>
/// <param name="Link">Its page, relative to the site's root.</param>
internal sealed record SearchItem(
    Guid SourceId,
    SearchKind Kind,
    Guid FacilityId,
    string Title,
    string Text,
    string Link,
    DateOnly On
)
{
    public Guid? CaseId { get; init; }

    public SearchAudience Audience { get; init; } = SearchAudience.Staff;

    /// <summary>The text of these files is added later, outside the transaction.</summary>
    public IReadOnlyList<StoredFile> Files { get; init; } = [];
}

/// <summary>Lists all of a feature's items, from which the index can be made anew.</summary>
internal interface ISearchSource
{
    IAsyncEnumerable<SearchItem> AllAsync(RegWorkflowDb db);
}
