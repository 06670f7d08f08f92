using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Web.Shell;

/// <summary>Who is at this browser tab, and in which facility. The layout starts it before any page is drawn.</summary>
public sealed class UserSession(Workplaces workplaces)
{
    private Workplace? _workplace;

    public event Action? Changed;

    public Workplace Workplace => _workplace ?? throw new InvalidOperationException("The session has not started.");

    /// <summary>Rises when the open page should be built afresh.</summary>
    internal int Visit { get; private set; }

    internal async Task StartAsync(Actor actor) => _workplace = await workplaces.EnterAsync(actor);

    /// <summary>Makes the facility of what the open page shows the current one, leaving the page as it is.</summary>
    public Task FollowAsync(Guid facilityId) =>
        facilityId == Workplace.Facility?.Id ? Task.CompletedTask : EnterAsync(facilityId, rebuild: false);

    /// <summary>Goes to another facility, and builds the open page afresh.</summary>
    public Task SwitchAsync(Guid facilityId) => EnterAsync(facilityId, rebuild: true);

    /// <summary>Reads the facility and the user's roles again, and redraws the banners.</summary>
    public Task RefreshAsync() => EnterAsync(Workplace.Facility?.Id, rebuild: false);

    private async Task EnterAsync(Guid? facilityId, bool rebuild)
    {
        _workplace = await workplaces.EnterAsync(Workplace.Actor, facilityId);
        Visit += rebuild ? 1 : 0;
        Changed?.Invoke();
    }
}

internal sealed class NoFacilityException() : RefusedException("No facility is open to you yet.");
