using System.Security.Claims;
using RegWorkflow.Application.Binders;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Binders;

internal sealed class BindersWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration) =>
        services.AddHomePanel<BinderPanel>("Is the inspector here?", 90);

    public void Map(IEndpointRouteBuilder endpoints) =>
        endpoints
            .MapGet(
                "/facilities/{facilityId:guid}/binder",
                async (
                    Guid facilityId,
                    DateOnly? from,
                    DateOnly? to,
                    ClaimsPrincipal user,
                    BinderArchive binders,
                    CancellationToken cancellation
                ) => (await binders.DownloadAsync(user.AsActor(), facilityId, from, to, cancellation)).ToResult()
            )
            .Admits(Who.Viewers);
}
