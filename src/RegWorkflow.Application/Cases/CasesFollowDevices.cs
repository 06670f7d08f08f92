using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Cases;

/// <summary>Open cases and their obligations are named after their device, so they follow a change to it.</summary>
internal sealed class CasesFollowDevices(CaseWriter writer) : IFacilityObserver
{
    public async Task ChangedAsync(Work work, Facility facility, FacilityPart? part)
    {
        if (part is Device device)
        {
            var open = work.Db.Set<Case>().Where(c => c.DeviceId == device.Id && c.Status == CaseStatus.Open);
            foreach (var id in await open.Select(c => c.Id).ToListAsync())
            {
                await writer.RefreshAsync(work, id);
            }
        }
    }
}
