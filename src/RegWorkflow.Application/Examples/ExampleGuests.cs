using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;

namespace RegWorkflow.Application.Examples;

/// <summary>Lets the example's contractor into its open stack tests.</summary>
internal sealed class ExampleGuests(CaseQueries cases, CaseGuests guests) : IExamplePart
{
    public int Order => 90;

    public async Task AddAsync(ExampleFacility example)
    {
        foreach (
            var test in (
                await cases.ListAsync(example.Manager, new(example.FacilityId, CaseStatus.Open, "stack-test"), new())
            ).Items
        )
        {
            await guests.InviteAsync(example.Manager, test.Case.Id, example.Contractor.Name, ExampleLoader.Contractor);
        }
    }
}
