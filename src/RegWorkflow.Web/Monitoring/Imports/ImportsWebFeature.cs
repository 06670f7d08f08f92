using System.Security.Claims;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Monitoring.Imports;

internal sealed class ImportsWebFeature : IWebFeature
{
    public void Map(IEndpointRouteBuilder endpoints) =>
        endpoints
            .MapGet(
                "/monitoring/imports/{importId:guid}/file",
                async (Guid importId, ClaimsPrincipal user, ImportHistory history) =>
                    (await history.DownloadAsync(user.AsActor(), importId)).ToResult()
            )
            .Admits(Who.Viewers);
}
