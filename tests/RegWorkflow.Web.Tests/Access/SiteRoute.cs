using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Endpoints;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.AspNetCore.StaticAssets;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Tests.Access;

/// <summary>A page or endpoint that the running server has mapped.</summary>
/// <param name="Admits">Null where it states no rule.</param>
/// <param name="IsLive">A page that is drawn over its connection, so that its HTTP response holds nothing yet.</param>
internal sealed record SiteRoute(string Method, RoutePattern Pattern, Who? Admits, bool IsPage, bool IsLive)
{
    public string Path => $"/{Pattern.RawText!.Trim('/')}";

    public bool IsApi => Path.StartsWith("/api/", StringComparison.Ordinal);

    public bool NamesRecord =>
        Pattern.Parameters.Any(parameter => parameter.ParameterPolicies.Any(policy => policy.Content == "guid"));

    /// <summary>All but the static files and the framework's own connection.</summary>
    public static List<SiteRoute> AllOf(TestServer server) =>
        [
            .. from endpoint in server.Get<EndpointDataSource>().Endpoints.OfType<RouteEndpoint>()
            let metadata = endpoint.Metadata
            let path = endpoint.RoutePattern.RawText!.TrimStart('/')
            where metadata.GetMetadata<StaticAssetDescriptor>() is null && path != "{**path:file}"
            where path.Split('/')[0] is not ("_blazor" or "_framework")
            let isPage = metadata.GetMetadata<ComponentTypeMetadata>() is not null
            from method in isPage ? ["GET"] : metadata.GetMetadata<IHttpMethodMetadata>()?.HttpMethods ?? ["GET"]
            orderby path
            select new SiteRoute(
                method,
                endpoint.RoutePattern,
                metadata.GetMetadata<AdmitsAttribute>()?.Who,
                isPage,
                isPage && metadata.GetMetadata<ExcludeFromInteractiveRoutingAttribute>() is null
            ),
        ];

    public override string ToString() => $"{Method} {Path}";
}
