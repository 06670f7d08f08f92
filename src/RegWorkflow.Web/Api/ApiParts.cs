using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using RegWorkflow.Application;
using RegWorkflow.Application.Files;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal sealed record Page<T>(IReadOnlyList<T> Items, int Total, int Skip, int Take);

internal sealed record PageQuery(
    [FromQuery(Name = "skip")] int Skip = 0,
    [FromQuery(Name = "take")] int Take = Paging.Usual
)
{
    public Paging Paging =>
        Skip < 0 ? throw new RefusedException("skip cannot be negative.", "skip")
        : Take is < 1 or > Paging.Most ? throw new RefusedException($"take must be from 1 to {Paging.Most}.", "take")
        : new(Skip, Take);

    public Page<TJson> Of<T, TJson>(Slice<T> slice, Func<T, TJson> toJson) =>
        new([.. slice.Items.Select(toJson)], slice.Total, Skip, Take);

    /// <summary>For a list that is short enough to be held whole.</summary>
    public Page<T> Of<T>(IReadOnlyList<T> all) => new([.. all.Skip(Paging.Skip).Take(Take)], all.Count, Skip, Take);
}

internal sealed record FileJson(string Name, long Length, string Sha256)
{
    public static FileJson Of(StoredFile file) => new(file.Name, file.Length, file.Hash);
}

internal static class ApiParts
{
    // For the other fields of a form and the marks between them.
    private const int FormOverhead = 64 * 1024;

    /// <summary>Names an operation for the OpenAPI document, and says whom it admits.</summary>
    public static RouteHandlerBuilder Is(this RouteHandlerBuilder endpoint, string name, Who who, string summary) =>
        endpoint.WithName(name).WithSummary(summary).Admits(who);

    public static RouteHandlerBuilder TakesFile(this RouteHandlerBuilder endpoint, long largest) =>
        endpoint
            .WithMetadata(new RequestSizeLimitAttribute(largest + FormOverhead))
            .WithFormOptions(multipartBodyLengthLimit: largest + FormOverhead);

    public static RouteHandlerBuilder GivesFile(this RouteHandlerBuilder endpoint) =>
        endpoint.Produces<Stream>(StatusCodes.Status200OK, "application/octet-stream");

    /// <summary>Reads a choice in a query or form as the JSON spells it. The framework's own binding would not.</summary>
    public static T? Choice<T>(string? text, string field)
        where T : struct, Enum
    {
        var names = Enum.GetValues<T>()
            .ToDictionary(
                value => JsonNamingPolicy.CamelCase.ConvertName($"{value}"),
                StringComparer.OrdinalIgnoreCase
            );
        return string.IsNullOrEmpty(text) ? null
            : names.TryGetValue(text, out var chosen) ? chosen
            : throw new RefusedException($"{field} must be one of {string.Join(", ", names.Keys)}.", field);
    }
}
