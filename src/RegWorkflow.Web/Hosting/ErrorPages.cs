using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http.HttpResults;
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
        var wantsPage =
            HttpMethods.IsGet(context.Request.Method)
            && !context.Request.IsApi()
            && context.Request.Headers.Accept.ToString().Contains("text/html", StringComparison.Ordinal);
        try
        {
            await next(context);
        }
        catch (NotAllowedException) when (wantsPage && !context.Response.HasStarted)
        {
            context.Response.StatusCode = StatusCodes.Status404NotFound;
        }
        catch (Exception refusal) when (refusal.IsRefusal() && !context.Response.HasStarted)
        {
            var answer = wantsPage ? Results.Text(refusal.Message, statusCode: StatusOf(refusal)) : Problem(refusal);
            await answer.ExecuteAsync(context);
        }

        if (context.Features.Get<IStatusCodePagesFeature>() is { } pages)
        {
            pages.Enabled = wantsPage && context.Response.StatusCode == StatusCodes.Status404NotFound;
        }
    }

    private static ProblemHttpResult Problem(Exception refusal)
    {
        var problem = TypedResults.Problem(refusal.Message, statusCode: StatusOf(refusal));
        if (refusal is RefusedException { Field: { } field })
        {
            problem.ProblemDetails.Extensions["field"] = field;
        }

        return problem;
    }

    private static int StatusOf(Exception refusal) =>
        refusal switch
        {
            NotAllowedException => StatusCodes.Status404NotFound,
            ConflictException => StatusCodes.Status409Conflict,
            _ => StatusCodes.Status400BadRequest,
        };
}
