using Microsoft.AspNetCore.Components;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Monitoring.Imports;

/// <summary>A panel of the import page.</summary>
public abstract class DraftPart : AppComponent
{
    [Parameter, EditorRequired]
    public ImportDraft Draft { get; set; } = null!;

    protected ImportMapping Mapping => Draft.Mapping;

    protected static Dictionary<TKey, TValue> With<TKey, TValue>(
        IReadOnlyDictionary<TKey, TValue> entries,
        TKey key,
        TValue value
    )
        where TKey : notnull => new(entries) { [key] = value };

    protected static IEnumerable<T?> Choices<T>(IEnumerable<T>? values = null)
        where T : struct, Enum => (values ?? Enum.GetValues<T>()).Cast<T?>();
}
