using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Mvc;
using RegWorkflow.Application;
using RegWorkflow.Calculations;
using RegWorkflow.Processes;

namespace RegWorkflow.Web.Hosting;

/// <summary>Refusals as problem details (RFC 9457).</summary>
internal static partial class Problems
{
    public static ProblemDetails Of(Exception refusal, HttpRequest request)
    {
        var (detail, field) = refusal switch
        {
            RefusedException refused => (refused.Message, refused.Field),
            ProcessException process => (process.Message, process.Field),
            CalculationInputException input => (input.Message, input.Field),
            { InnerException: JsonException json } => (
                $"The body cannot be read at {json.Path ?? "$"}. {TypeName().Replace(json.Message, "")}",
                json.Path?.TrimStart('$', '.')
            ),
            _ => (refusal.Message, null),
        };
        var problem = new ProblemDetails { Detail = detail, Status = StatusOf(refusal, request) };
        if (!string.IsNullOrEmpty(field))
        {
            problem.Extensions["field"] = field;
        }

        return problem;
    }

    private static int StatusOf(Exception refusal, HttpRequest request) =>
        refusal switch
        {
            NotAllowedException { NamesRole: true } when request.IsApi() => StatusCodes.Status403Forbidden,
            NotAllowedException => StatusCodes.Status404NotFound,
            ConflictException => StatusCodes.Status409Conflict,
            BadHttpRequestException bad => bad.StatusCode,
            _ => StatusCodes.Status400BadRequest,
        };

    // The serializer's messages name our classes, which mean nothing to a caller.
    [GeneratedRegex(@" (to|for type|contained in type|on type) '?(RegWorkflow|System)\.\S*[^\s.]")]
    private static partial Regex TypeName();
}
