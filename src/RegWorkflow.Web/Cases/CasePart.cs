using Microsoft.AspNetCore.Components;
using RegWorkflow.Application.Cases;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Cases;

/// <summary>A part of a case's page, drawn from what the page has loaded.</summary>
public abstract class CasePart : AppComponent
{
    [Parameter, EditorRequired]
    public CaseView View { get; set; } = null!;

    /// <summary>Makes the page read the case again.</summary>
    [Parameter]
    public EventCallback Changed { get; set; }

    protected CaseRecord Record => View.Record;

    protected Case Case => View.Record.Case;

    protected async Task ChangeAsync(Task change)
    {
        await change;
        await Changed.InvokeAsync();
    }
}
