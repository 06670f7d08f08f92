using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Obligations;

/// <param name="Status">Null for every status.</param>
public sealed record ObligationFilter(
    Guid? FacilityId,
    Guid? CaseId,
    ObligationStatus? Status,
    DateOnly? DueFrom,
    DateOnly? DueTo
);

/// <summary>Obligations across facilities, a page at a time.</summary>
public sealed class ObligationList(Database database)
{
    public async Task<Slice<Obligation>> ListAsync(Actor actor, ObligationFilter filter, Paging paging)
    {
        await using var db = database.Read();
        var found = db.SeenBy(actor);
        found = filter.FacilityId is { } facilityId ? found.Where(o => o.FacilityId == facilityId) : found;
        found = filter.CaseId is { } caseId ? found.Where(o => o.CaseId == caseId) : found;
        found = filter.Status is { } status ? found.Where(o => o.Status == status) : found;
        found = filter.DueFrom is { } from ? found.Where(o => o.Due >= from) : found;
        found = filter.DueTo is { } to ? found.Where(o => o.Due <= to) : found;
        return await found.OrderBy(o => o.Due).ThenBy(o => o.Id).SliceAsync(paging);
    }
}
