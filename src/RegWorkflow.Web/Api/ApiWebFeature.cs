using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Authentication;
using Microsoft.OpenApi;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

/// <summary>The HTTP API. Its records are a contract, kept apart from the entities so that those can change.</summary>
internal sealed class ApiWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<ObligationList>();
        services.AddAuthentication().AddScheme<AuthenticationSchemeOptions, TokenSignIn>(TokenSignIn.SchemeName, null);

        // A browser's cookie counts for nothing here, so no other site can make it call the API.
        services.ConfigureApplicationCookie(cookie =>
            cookie.ForwardDefaultSelector = http => http.Request.IsApi() ? TokenSignIn.SchemeName : null
        );
        services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        services.ConfigureHttpJsonOptions(json =>
        {
            var options = json.SerializerOptions;
            options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false));
            options.NumberHandling = JsonNumberHandling.Strict;
            options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
            options.AllowDuplicateProperties = false;
            options.RespectNullableAnnotations = true;
            options.RespectRequiredConstructorParameters = true;
        });
        services.AddOpenApi(openApi =>
        {
            openApi.ShouldInclude = endpoint =>
                endpoint.RelativePath?.StartsWith("api/", StringComparison.Ordinal) == true;
            openApi.AddDocumentTransformer((document, _, _) => Describe(document));
        });
    }

    public void Map(IEndpointRouteBuilder endpoints)
    {
        endpoints.MapOpenApi("/api/{documentName}/openapi.json").Admits(Who.Anyone);
        var api = endpoints
            .MapGroup("/api/v1")
            .RequireAuthorization(policy => policy.RequireAuthenticatedUser().RequireAssertion(TokenSignIn.Suffices))
            .DisableAntiforgery()
            .AddEndpointFilter(KnownParameters.RequireAsync)
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status403Forbidden)
            .ProducesProblem(StatusCodes.Status404NotFound);
        FacilitiesApi.Map(api.MapGroup("").WithTags("Facilities"));
        ProcessesApi.Map(api.MapGroup("").WithTags("Processes"));
        CasesApi.Map(api.MapGroup("").WithTags("Cases"));
        ObligationsApi.Map(api.MapGroup("").WithTags("Obligations"));
        CorrespondenceApi.Map(api.MapGroup("").WithTags("Correspondence"));
        DocumentsApi.Map(api.MapGroup("").WithTags("Documents"));
        ImportsApi.Map(api.MapGroup("").WithTags("Imports"));
        CalculationsApi.Map(api.MapGroup("").WithTags("Calculations"));
    }

    private static Task Describe(OpenApiDocument document)
    {
        document.Info = new() { Title = "RegWorkflow", Version = "1" };
        document.Servers = [new() { Url = "/" }];
        document.AddComponent<IOpenApiSecurityScheme>(
            TokenSignIn.SchemeName,
            new OpenApiSecurityScheme
            {
                Type = SecuritySchemeType.Http,
                Scheme = "bearer",
                Description = "Made under Settings, API tokens.",
            }
        );
        document.Security = [new() { [new OpenApiSecuritySchemeReference(TokenSignIn.SchemeName, document)] = [] }];
        return Task.CompletedTask;
    }
}
