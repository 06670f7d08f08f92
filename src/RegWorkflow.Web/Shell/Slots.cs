using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Web.Shell;

/// <summary>The places where one feature's page shows components of other features.</summary>
public enum Slot
{
    Banner,
    HomePanel,
    SettingsTab,
    FacilityTab,
    DevicePanel,
    CaseTab,
    CasePanel,
    SubmissionAction,
}

public sealed record Contribution(Slot Slot, Type Component, string Title, int Order)
{
    /// <summary>Shown only on cases whose process names this module.</summary>
    public string? Module { get; init; }

    /// <summary>Shown only to those with this permission at the current facility.</summary>
    public Permission? Needs { get; init; }

    public bool ForAdministrators { get; init; }

    /// <summary>Its name in an address.</summary>
    public string Key => Shared.Tab.KeyOf(Title);
}

public sealed class Slots(IEnumerable<Contribution> contributions)
{
    public IReadOnlyList<Contribution> In(Slot slot, Workplace workplace, params IEnumerable<string?> modules) =>
        [
            .. contributions
                .Where(c => c.Slot == slot && (c.Module is null || modules.Contains(c.Module)))
                .Where(c => c.Needs is not { } needed || workplace.Permissions.Contains(needed))
                .Where(c => !c.ForAdministrators || workplace.IsAdministrator)
                .OrderBy(c => c.Order),
        ];
}
