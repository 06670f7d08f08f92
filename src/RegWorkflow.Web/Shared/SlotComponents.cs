using Microsoft.AspNetCore.Components;

namespace RegWorkflow.Web.Shared;

/// <summary>A panel on a device's page.</summary>
public abstract class DeviceComponent : AppComponent
{
    [Parameter]
    public Guid DeviceId { get; set; }
}

/// <summary>A tab or panel on a case's page.</summary>
public abstract class CaseComponent : AppComponent
{
    [Parameter]
    public Guid CaseId { get; set; }

    /// <summary>Differs after each change to the case, so that loading in OnParametersSetAsync stays current.</summary>
    [Parameter]
    public int Changes { get; set; }

    /// <summary>Invoke it after changing the case, so that the page reads it again.</summary>
    [Parameter]
    public EventCallback Changed { get; set; }
}

/// <summary>A button beside one of a case's submissions.</summary>
public abstract class SubmissionComponent : CaseComponent
{
    [Parameter]
    public Guid SubmissionId { get; set; }
}
