using System.ComponentModel;
using System.Security.Claims;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class ObligationsApi
{
    public static void Map(RouteGroupBuilder api) =>
        api.MapGet("/obligations", ListAsync)
            .Is("listObligations", Who.SignedIn, "Deadlines by due date, each with its reason");

    private static async Task<Page<ObligationJson>> ListAsync(
        [AsParameters] PageQuery page,
        Guid? facilityId,
        Guid? caseId,
        [Description("open, met or cancelled")] string? status,
        DateOnly? dueFrom,
        DateOnly? dueTo,
        ClaimsPrincipal user,
        ObligationList obligations
    )
    {
        ObligationFilter filter = new(
            facilityId,
            caseId,
            ApiParts.Choice<ObligationStatus>(status, nameof(status)),
            dueFrom,
            dueTo
        );
        return page.Of(await obligations.ListAsync(user.AsActor(), filter, page.Paging), ObligationJson.Of);
    }
}

internal sealed record ObligationJson(
    Guid Id,
    Guid FacilityId,
    Guid? CaseId,
    Guid? DeviceId,
    string Key,
    string Title,
    string Subject,
    Party Party,
    DateOnly Due,
    DateOnly SendBy,
    string Because,
    string Citation,
    ObligationStatus Status,
    DateOnly? MetOn,
    int Revision,
    string Link
)
{
    public static ObligationJson Of(Obligation o) =>
        new(
            o.Id,
            o.FacilityId,
            o.CaseId,
            o.DeviceId,
            o.Key,
            o.Title,
            o.Subject,
            o.IsAgencys ? Party.Agency : Party.Facility,
            o.Due,
            o.SendBy,
            o.Because,
            o.Citation,
            o.Status,
            o.MetOn,
            o.Revision,
            $"/{o.Link.TrimStart('/')}"
        );
}
