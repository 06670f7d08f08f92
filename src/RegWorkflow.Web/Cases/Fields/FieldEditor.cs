using Microsoft.AspNetCore.Components;
using RegWorkflow.Application.Cases;
using RegWorkflow.Processes;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Cases.Fields;

/// <summary>Edits one fact, field or cell, whose value is always text.</summary>
public abstract class FieldEditor : AppComponent
{
    /// <summary>The case that it belongs to; while one is being planned, it is not stored yet.</summary>
    [Parameter, EditorRequired]
    public Case Owner { get; set; } = null!;

    [Parameter, EditorRequired]
    public FieldDefinition Field { get; set; } = null!;

    [Parameter]
    public string Value { get; set; } = "";

    [Parameter]
    public EventCallback<string> ValueChanged { get; set; }

    /// <summary>For its input or its outermost element, so that links can lead to it.</summary>
    [Parameter]
    public string Id { get; set; } = $"field-{Guid.NewGuid():N}";

    [Parameter]
    public string? Error { get; set; }

    [Parameter]
    public bool Disabled { get; set; }

    [Parameter]
    public bool HideLabel { get; set; }

    protected string Label => Field.Unit is null ? Field.Label : $"{Field.Label} ({Field.Unit})";
}

public sealed record FieldEditorType(string FieldType, Type Component);

internal static class FieldEditorRegistration
{
    public static void AddFieldEditor<T>(this IServiceCollection services, string fieldType)
        where T : FieldEditor => services.AddSingleton(new FieldEditorType(fieldType, typeof(T)));
}
