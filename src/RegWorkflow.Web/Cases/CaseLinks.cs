using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Web.Cases;

/// <summary>The addresses under a case's page.</summary>
internal static class CaseLinks
{
    public const string Overview = "overview";
    public const string Submissions = "submissions";
    public const string History = "history";

    public static string Tab(this Case owner, string tab) => $"{owner.Link}/{Uri.EscapeDataString(tab)}";

    /// <summary>A tab, scrolled to one of its fields or documents.</summary>
    public static string At(this Case owner, string tab, string? id) =>
        id is null ? owner.Tab(tab) : $"{owner.Tab(tab)}?at={Uri.EscapeDataString(id)}";

    /// <summary>The id of the element that <see cref="At"/> goes to.</summary>
    public static string Anchor(string id) => $"at-{id}";

    public static string Sign(this Case owner, string documentId) => $"{owner.Link}/sign/{documentId}";

    public static string Draft(this Case owner, string documentId) => $"{owner.Link}/drafts/{documentId}";

    public static string File(this Case owner, StoredFile file) => $"{owner.Link}/files/{file.Hash}";
}
