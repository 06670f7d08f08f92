using Microsoft.AspNetCore.Components;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Facilities;

/// <summary>Shows part of the current facility's description.</summary>
public abstract class DescribedComponent : AppComponent
{
    protected FacilityDescription? Plant { get; private set; }

    [Inject]
    private FacilityQueries Queries { get; set; } = null!;

    protected override Task OnInitializedAsync() => LoadAsync();

    protected async Task LoadAsync() => Plant = await Queries.DescribeAsync(Actor, Facility.Id);
}
