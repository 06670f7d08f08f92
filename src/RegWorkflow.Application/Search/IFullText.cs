using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Search;

/// <summary>A database's full-text search over <see cref="SearchEntry"/>.</summary>
internal interface IFullText
{
    /// <summary>Control characters, which no indexed text holds, stand around the words found in an excerpt.</summary>
    const string Start = "\u0002";
    const string Stop = "\u0003";

    /// <summary>Creates the engine's index where it is absent. Being derived, it is no part of the migrations.</summary>
    Task EnsureAsync(RegWorkflowDb db);

    IQueryable<SearchMatch> Find(RegWorkflowDb db, SearchQuery query);

    IQueryable<string> Excerpt(RegWorkflowDb db, SearchQuery query, long entryId);
}

/// <summary>What is needed of an entry to tell whether a user may see it.</summary>
/// <remarks>The enums stand as their stored names: EF Core would compare them as numbers in a raw query's rows.</remarks>
internal sealed record SearchMatch(long Id, Guid SourceId, string Kind, Guid FacilityId, Guid? CaseId, string Audience);
