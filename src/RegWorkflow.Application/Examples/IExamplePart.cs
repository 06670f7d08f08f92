using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Application.Examples;

/// <summary>The example facility as far as it has been built, and the accounts that act in it.</summary>
/// <param name="OfficialPassword">Generated for this load: certifying asks for it.</param>
internal sealed record ExampleFacility(
    Guid FacilityId,
    DateOnly Today,
    Actor Manager,
    Actor Official,
    string OfficialPassword,
    Actor Contractor
);

/// <summary>A feature's share of the example facility, entered through the same use cases that pages call.</summary>
internal interface IExamplePart
{
    /// <summary>Lower goes first.</summary>
    int Order { get; }

    Task AddAsync(ExampleFacility example);
}
