using Microsoft.AspNetCore.Components;

namespace RegWorkflow.Web.Shared;

public abstract class LabeledInput<T> : ComponentBase
{
    [Parameter, EditorRequired]
    public string Label { get; set; } = "";

    /// <summary>Leaves the label to screen readers, as in a table's cell.</summary>
    [Parameter]
    public bool HideLabel { get; set; }

    [Parameter]
    public T Value { get; set; } = default!;

    [Parameter]
    public EventCallback<T> ValueChanged { get; set; }

    [Parameter]
    public string Id { get; set; } = $"input-{Guid.NewGuid():N}";

    [Parameter]
    public string? Help { get; set; }

    [Parameter]
    public string? Error { get; set; }

    /// <summary>Marks the input. The use case is what insists on it.</summary>
    [Parameter]
    public bool Required { get; set; }

    [Parameter]
    public bool Disabled { get; set; }

    [Parameter]
    public string? Class { get; set; }

    protected virtual string? Problem => Error;

    protected string? NoteId => (Problem ?? Help) is null ? null : $"{Id}-note";

    protected string? AriaInvalid => Problem is null ? null : "true";

    protected string? AriaRequired => Required ? "true" : null;

    /// <summary>
    /// Takes the value before its owner does, as the framework's own inputs do. In a dialog the owner's answer comes a
    /// round trip later, and until then the input would jump back to its old value.
    /// </summary>
    protected Task ChangeAsync(T value)
    {
        Value = value;
        return ValueChanged.InvokeAsync(value);
    }
}
