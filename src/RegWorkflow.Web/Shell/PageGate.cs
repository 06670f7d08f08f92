using System.Reflection;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Shared;
using RouteData = Microsoft.AspNetCore.Components.RouteData;

namespace RegWorkflow.Web.Shell;

/// <summary>Spares people a form that they could fill in but not save. The use cases still make the real check.</summary>
public sealed class PageGate : AppComponent
{
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    [CascadingParameter]
    private RouteData? Route { get; set; }

    protected override void OnParametersSet()
    {
        // A record in the address may be of another facility than the current one, and only its use case knows which.
        var namesRecord = Route?.RouteValues.Values.Any(value => value is Guid) == true;
        switch (Route?.PageType.GetCustomAttribute<AdmitsAttribute>()?.Who)
        {
            case Who.Administrators when !IsAdministrator:
                throw new NotAllowedException("Only an administrator can open this page.");
            case Who.Managers when !namesRecord && !May(Permission.Manage):
                throw new NotAllowedException($"Only a manager of {Facility.Name} can open this page.");
            case Who.Viewers when !namesRecord && !May(Permission.View):
                throw new NotAllowedException($"At {Facility.Name} you see only the cases that you are invited to.");
        }
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, ChildContent);
}
