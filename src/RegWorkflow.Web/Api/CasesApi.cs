using System.ComponentModel;
using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using RegWorkflow.Application.Cases;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class CasesApi
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/cases", ListAsync)
            .Is("listCases", Who.SignedIn, "Open cases by their next deadline, then the others");
        api.MapPost("/facilities/{facilityId:guid}/cases", OpenAsync).Is("openCase", Who.Managers, "Open a case");
        var one = api.MapGroup("/cases/{caseId:guid}");
        one.MapGet("", GetAsync).Is("getCase", Who.CaseGuests, "A case with its deadlines, findings and submissions");
        one.MapPatch("/facts", ChangeFactsAsync)
            .Is("changeFacts", Who.Managers, "Correct the named facts; an empty value clears one")
            .ProducesProblem(StatusCodes.Status409Conflict);
        one.MapGet("/steps", StepsAsync)
            .Is("getSteps", Who.CaseGuests, "What has been recorded, and which steps can come next");
        one.MapPost("/steps", RecordAsync)
            .Is(
                "recordStep",
                Who.CaseEditors,
                "Record a step. One that sends a document is recorded on the case's page"
            );
        one.MapGet("/files/{hash}", async (Guid caseId, string hash, ClaimsPrincipal user, CaseFiles files) =>
                (await files.OpenAsync(user.AsActor(), caseId, hash)).ToResult()
            )
            .Is("getCaseFile", Who.CaseGuests, "A submission's PDF or another file of the case, by its SHA-256")
            .GivesFile();
    }

    private static async Task<Page<CaseJson>> ListAsync(
        [AsParameters] PageQuery page,
        Guid? facilityId,
        Guid? deviceId,
        string? processId,
        [Description("open, complete or cancelled")] string? status,
        ClaimsPrincipal user,
        CaseQueries queries
    )
    {
        CaseFilter filter = new(facilityId, ApiParts.Choice<CaseStatus>(status, nameof(status)), processId, deviceId);
        return page.Of(await queries.ListAsync(user.AsActor(), filter, page.Paging), row => CaseJson.Of(row.Case));
    }

    private static async Task<CaseDetailJson> GetAsync(Guid caseId, ClaimsPrincipal user, CaseQueries queries) =>
        CaseDetailJson.Of(await queries.ViewAsync(user.AsActor(), caseId));

    private static async Task<StepsJson> StepsAsync(Guid caseId, ClaimsPrincipal user, CaseQueries queries) =>
        StepsJson.Of(await queries.GetAsync(user.AsActor(), caseId));

    private static async Task<Created<CaseDetailJson>> OpenAsync(
        Guid facilityId,
        NewCaseJson body,
        ClaimsPrincipal user,
        CaseOpening opening,
        CaseQueries queries
    )
    {
        var opened = await opening.OpenAsync(
            user.AsActor(),
            new(facilityId, body.ProcessId, body.DeviceId, Texts(body.Facts))
        );
        return TypedResults.Created($"/api/v1/cases/{opened.Id}", await GetAsync(opened.Id, user, queries));
    }

    private static async Task<CaseDetailJson> ChangeFactsAsync(
        Guid caseId,
        Dictionary<string, string?> facts,
        ClaimsPrincipal user,
        CaseCorrections corrections,
        CaseQueries queries
    )
    {
        var record = await queries.GetAsync(user.AsActor(), caseId);
        await corrections.ChangeFactsAsync(user.AsActor(), caseId, Texts(facts), record.Facts.ToDictionary());
        return await GetAsync(caseId, user, queries);
    }

    private static async Task<StepsJson> RecordAsync(
        Guid caseId,
        NewStepJson body,
        ClaimsPrincipal user,
        CaseSteps steps,
        CaseQueries queries
    )
    {
        await steps.RecordAsync(
            user.AsActor(),
            caseId,
            new(body.StepId, body.On) { Values = Texts(body.Values), Note = body.Note }
        );
        return await StepsAsync(caseId, user, queries);
    }

    private static Dictionary<string, string> Texts(Dictionary<string, string?>? values) =>
        values?.ToDictionary(value => value.Key, value => value.Value ?? "") ?? [];
}

internal sealed record NewCaseJson(string ProcessId, Guid? DeviceId = null, Dictionary<string, string?>? Facts = null);

internal sealed record NewStepJson(
    string StepId,
    DateOnly On,
    Dictionary<string, string?>? Values = null,
    string Note = ""
);
