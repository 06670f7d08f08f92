using System.Globalization;
using Microsoft.AspNetCore.Http.Metadata;
using RegWorkflow.Application;

namespace RegWorkflow.Web.Api;

/// <summary>The framework would pass over a misspelled filter, and guess at a date such as 1/2/2027.</summary>
internal static class KnownParameters
{
    public static ValueTask<object?> RequireAsync(EndpointFilterInvocationContext context, EndpointFilterDelegate next)
    {
        var request = context.HttpContext.Request;
        var known = context
            .HttpContext.GetEndpoint()!
            .Metadata.GetOrderedMetadata<IParameterBindingMetadata>()
            .Where(parameter =>
                (parameter.HasTryParse || parameter.ParameterInfo.ParameterType == typeof(string))
                && !request.RouteValues.ContainsKey(parameter.Name)
            )
            .ToDictionary(
                parameter => JsonName(parameter.Name),
                parameter => parameter.ParameterInfo.ParameterType,
                StringComparer.OrdinalIgnoreCase
            );
        if (context.Arguments.OfType<PageQuery>().Any())
        {
            known["skip"] = known["take"] = typeof(int);
        }

        if (request.HasFormContentType && request.Query.Count > 0)
        {
            throw new RefusedException("Send the parameters as fields of the form, beside the file.");
        }

        foreach (var (name, value) in request.HasFormContentType ? request.Form.AsEnumerable() : request.Query)
        {
            if (!known.TryGetValue(name, out var type))
            {
                throw new RefusedException(
                    $"There is no parameter {name}. There are: {string.Join(", ", known.Keys.DefaultIfEmpty("none"))}.",
                    name
                );
            }

            if (
                type == typeof(DateOnly?)
                && !DateOnly.TryParseExact(value, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out _)
            )
            {
                throw new RefusedException($"{name} must be a date like 2027-04-08.", name);
            }
        }

        return next(context);
    }

    private static string JsonName(string name) => System.Text.Json.JsonNamingPolicy.CamelCase.ConvertName(name);
}
