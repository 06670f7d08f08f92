using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Correspondence;

internal sealed class CorrespondenceWebFeature : IWebFeature
{
    // The second line of defense, behind the sanitizer: the browser itself runs and loads nothing.
    private const string InertPolicy = "sandbox; default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'self'";

    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddHomePanel<UnansweredPanel>("Unanswered letters", order: 5);
        services.AddCaseTab<CaseLettersTab>("Correspondence", order: 60, needs: Permission.View);
        services.AddSubmissionAction<EmailItButton>("E-mail it", order: 0, needs: Permission.Send);
    }

    public void Map(IEndpointRouteBuilder endpoints)
    {
        endpoints
            .MapGet(
                "/correspondence/{letterId:guid}/files/{hash}",
                async (Guid letterId, string hash, HttpContext http, LetterLog log) =>
                    (await log.OpenAsync(http.User.AsActor(), letterId, hash)).ToResult(inline: true)
            )
            .Admits(Who.Viewers);
        endpoints.MapGet("/correspondence/{letterId:guid}/formatted", FormattedAsync).Admits(Who.Viewers);
        endpoints
            .MapGet(
                "/cases/{caseId:guid}/follow-up/{step}",
                async (Guid caseId, string step, HttpContext http, FollowUps followUps) =>
                    (await followUps.OnPaperAsync(http.User.AsActor(), caseId, step)).ToResult(inline: true)
            )
            .Admits(Who.Managers);
    }

    private static async Task<IResult> FormattedAsync(Guid letterId, HttpContext http, LetterLog log)
    {
        var body = await log.FormattedAsync(http.User.AsActor(), letterId);
        http.Response.Headers.ContentSecurityPolicy = InertPolicy;
        return Results.Text(
            $"""<!DOCTYPE html><html lang="en"><title>Message</title><body style="font:14px/1.45 system-ui,sans-serif;overflow-wrap:anywhere">{body}""",
            "text/html; charset=utf-8"
        );
    }
}
