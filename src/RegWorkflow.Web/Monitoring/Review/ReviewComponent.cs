using Microsoft.AspNetCore.Components;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Monitoring.Review;

/// <summary>What the review page has loaded and which monitor is chosen.</summary>
/// <param name="ReloadAsync">Reduces the quarter again, after a change.</param>
public sealed record ReviewState(QuarterView View, MonitorQuarter Monitor, Func<Task> ReloadAsync);

/// <summary>A part of the review page.</summary>
public abstract class ReviewComponent : AppComponent
{
    private MonitorQuarter? _shown;

    [CascadingParameter]
    private ReviewState State { get; set; } = null!;

    protected DeviceQuarter Reduced => State.View.Reduced;

    protected MonitorQuarter Monitor => State.Monitor;

    protected bool MayEdit => May(Permission.Edit) && !State.View.IsLocked;

    protected override Task OnParametersSetAsync()
    {
        if (_shown == Monitor)
        {
            return Task.CompletedTask;
        }

        _shown = Monitor;
        return OnReducedAsync();
    }

    /// <summary>Called when the quarter has been reduced anew or another monitor is chosen.</summary>
    protected virtual Task OnReducedAsync() => Task.CompletedTask;

    protected async Task ChangeAsync(Task change)
    {
        await change;
        await State.ReloadAsync();
    }
}
