using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Facilities;

/// <summary>Follows a facility's description, inside the transaction that changes it.</summary>
internal interface IFacilityObserver
{
    /// <summary>Called once the change is saved.</summary>
    /// <param name="part">What was added, edited or removed; null for the facility itself.</param>
    Task ChangedAsync(Work work, Facility facility, FacilityPart? part) => Task.CompletedTask;

    /// <summary>Called before a removal: delete what only describes the part, or refuse.</summary>
    Task RemovingAsync(Work work, FacilityPart part) => Task.CompletedTask;
}
