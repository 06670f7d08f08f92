using System.ComponentModel;
using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Processes;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class CorrespondenceApi
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/facilities/{facilityId:guid}/correspondence", ListAsync)
            .Is("listCorrespondence", Who.Viewers, "Letters, e-mail, calls and meetings, the newest first");
        api.MapPost("/facilities/{facilityId:guid}/correspondence", LogAsync)
            .Is("logCorrespondence", Who.Managers, "Log an item. Nothing is sent");
        api.MapGet("/correspondence/{letterId:guid}", async (Guid letterId, ClaimsPrincipal user, LetterLog log) =>
                LetterJson.Of((await log.GetAsync(user.AsActor(), letterId)).Row.Letter)
            )
            .Is("getCorrespondence", Who.Viewers, "One item");
        api.MapGet(
                "/correspondence/{letterId:guid}/files/{hash}",
                async (Guid letterId, string hash, ClaimsPrincipal user, LetterLog log) =>
                    (await log.OpenAsync(user.AsActor(), letterId, hash)).ToResult()
            )
            .Is("getCorrespondenceFile", Who.Viewers, "One of an item's files, by its SHA-256")
            .GivesFile();
    }

    private static async Task<Page<LetterJson>> ListAsync(
        Guid facilityId,
        [AsParameters] PageQuery page,
        Guid? caseId,
        [Description("incoming or outgoing")] string? direction,
        ClaimsPrincipal user,
        LetterLog log
    )
    {
        LetterFilter filter = new(facilityId)
        {
            CaseId = caseId,
            Direction = ApiParts.Choice<LetterDirection>(direction, nameof(direction)),
        };
        return page.Of(await log.ListAsync(user.AsActor(), filter, page.Paging), row => LetterJson.Of(row.Letter));
    }

    private static async Task<Created<LetterJson>> LogAsync(
        Guid facilityId,
        NewLetterJson body,
        ClaimsPrincipal user,
        LetterFiling filing
    )
    {
        var letter = await filing.LogAsync(user.AsActor(), body.ToDetails(facilityId));
        return TypedResults.Created($"/api/v1/correspondence/{letter.Id}", LetterJson.Of(letter));
    }
}

internal sealed record LetterJson(
    Guid Id,
    Guid? FacilityId,
    Guid? CaseId,
    Guid ThreadId,
    Guid? ParentId,
    Guid? SubmissionId,
    LetterStatus Status,
    LetterDirection Direction,
    LetterChannel Channel,
    DateOnly? SentOn,
    DateOnly? ReceivedOn,
    string Party,
    string Subject,
    string Text,
    string Reference,
    DateOnly? ReplyBy,
    AgencyOutcome? Outcome,
    IEnumerable<FileJson> Files
)
{
    public static LetterJson Of(Letter l) =>
        new(
            l.Id,
            l.FacilityId,
            l.CaseId,
            l.ThreadId,
            l.ParentId,
            l.SubmissionId,
            l.Status,
            l.Direction,
            l.Channel,
            l.SentOn,
            l.ReceivedOn,
            l.Party,
            l.Subject,
            l.Text,
            l.Reference,
            l.ReplyBy,
            l.Outcome,
            l.Files.Select(FileJson.Of)
        );
}

internal sealed record NewLetterJson(
    LetterDirection Direction,
    LetterChannel Channel,
    string Party,
    string Subject,
    DateOnly? SentOn = null,
    DateOnly? ReceivedOn = null,
    string Text = "",
    string Reference = "",
    Guid? CaseId = null,
    Guid? ParentId = null,
    DateOnly? ReplyBy = null
)
{
    public LetterDetails ToDetails(Guid facilityId) =>
        new()
        {
            FacilityId = facilityId,
            Direction = Direction,
            Channel = Channel,
            Party = Party,
            Subject = Subject,
            SentOn = SentOn,
            ReceivedOn = ReceivedOn,
            Text = Text,
            Reference = Reference,
            CaseId = CaseId,
            ParentId = ParentId,
            ReplyBy = ReplyBy,
        };
}
