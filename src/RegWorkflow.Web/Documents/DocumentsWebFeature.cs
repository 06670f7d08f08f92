using System.Security.Claims;
using RegWorkflow.Application.Documents;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Documents;

internal sealed class DocumentsWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration) =>
        services.AddCaseTab<CaseDocumentsTab>("Documents", 60);

    public void Map(IEndpointRouteBuilder endpoints) =>
        endpoints
            .MapGet(
                "/documents/{documentId:guid}/file",
                async (Guid documentId, int? version, bool? inline, ClaimsPrincipal user, DocumentLibrary library) =>
                    (await library.OpenAsync(user.AsActor(), documentId, version)).ToResult(inline ?? false)
            )
            .Admits(Who.CaseGuests);
}
