using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Web.Cases.Fields;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;
using RegWorkflow.Web.Submissions;

namespace RegWorkflow.Web.Cases;

internal sealed class CasesWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddFieldEditor<TableEditor>(Processes.FieldTypes.Table);
        services.AddFieldEditor<ChoicesEditor>(Processes.FieldTypes.Choices);
        services.AddFieldEditor<FilesEditor>(FilesField.Type);
        foreach (var type in ReferenceFields.Types)
        {
            services.AddFieldEditor<ReferenceEditor>(type);
        }

        services.AddHomePanel<InvitedCasesPanel>("Your cases", order: -5, needs: null);
        services.AddHomePanel<AwaitingCertificationPanel>("For you to certify", order: -10, needs: null);
    }

    public void Map(IEndpointRouteBuilder endpoints)
    {
        endpoints
            .MapGet(
                "/cases/{caseId:guid}/files/{hash}",
                async (Guid caseId, string hash, HttpContext http, CaseFiles files) =>
                    (await files.OpenAsync(http.User.AsActor(), caseId, hash)).ToResult(inline: true)
            )
            .Admits(Who.CaseGuests);
        endpoints
            .MapGet(
                "/cases/{caseId:guid}/drafts/{document}",
                async (Guid caseId, string document, HttpContext http, SubmissionDrafts drafts) =>
                    (await drafts.PreviewAsync(http.User.AsActor(), caseId, document)).ToResult(inline: true)
            )
            .Admits(Who.CaseGuests);
    }
}
