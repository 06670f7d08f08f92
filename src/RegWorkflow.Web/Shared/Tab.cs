namespace RegWorkflow.Web.Shared;

public sealed record Tab(string Title, string Href)
{
    /// <summary>"Control equipment" as control-equipment.</summary>
    public static string KeyOf(string title) =>
        string.Concat(title.Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : '-'));
}
