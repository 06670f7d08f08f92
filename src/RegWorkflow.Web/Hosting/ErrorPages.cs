using Microsoft.AspNetCore.Diagnostics;
using RegWorkflow.Application;

namespace RegWorkflow.Web.Hosting;

/// <summary>Answers a refusal that an endpoint lets through: a page for a browser, problem details for a program.</summary>
internal static class ErrorPages
{
    public static void UseErrorPages(this WebApplication app)
    {
        app.UseExceptionHandler();
        app.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
        app.Use(AnswerRefusalsAsync);
    }

    public static bool IsApi(this HttpRequest request) => request.Path.StartsWithSegments("/api");

    private static async Task AnswerRefusalsAsync(HttpContext context, RequestDelegate next)
    {
        var (request, response) = (context.Request, context.Response);
        var wantsPage =
            HttpMethods.IsGet(request.Method)
            && !request.IsApi()
            && request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
        try
        {
            await next(context);
        }
        catch (NotAllowedException) when (wantsPage && !response.HasStarted)
        {
            response.StatusCode = StatusCodes.Status404NotFound;
        }
        catch (Exception refusal)
            when ((refusal.IsRefusal() || refusal is BadHttpRequestException) && !response.HasStarted)
        {
            var problem = Problems.Of(refusal, request);
            await (
                wantsPage ? Results.Text(problem.Detail, statusCode: problem.Status) : Results.Problem(problem)
            ).ExecuteAsync(context);
        }

        if (request.IsApi() && response is { HasStarted: false, StatusCode: >= StatusCodes.Status400BadRequest })
        {
            await Results.Problem(statusCode: response.StatusCode).ExecuteAsync(context);
        }

        if (context.Features.Get<IStatusCodePagesFeature>() is { } pages)
        {
            pages.Enabled = wantsPage && response.StatusCode == StatusCodes.Status404NotFound;
        }
    }
}
