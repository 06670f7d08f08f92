using RegWorkflow.Application.Inventory;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Inventory;

internal sealed class InventoryWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration) =>
        services.AddCaseTab<StatementTab>("Statement", order: 10, module: EmissionQueries.Process);

    public void Map(IEndpointRouteBuilder endpoints)
    {
        endpoints
            .MapGet(
                "/emissions/{table}/{recordId:guid}/{hash}",
                async (string table, Guid recordId, string hash, HttpContext http, InventoryRecords records) =>
                    (await records.OpenAsync(http.User.AsActor(), RecordTables.Get(table), recordId, hash)).ToResult(
                        inline: true
                    )
            )
            .Admits(Who.Viewers);
        endpoints
            .MapGet(
                "/cases/{caseId:guid}/statement/workbook",
                async (Guid caseId, HttpContext http, EmissionQueries emissions) =>
                    (await emissions.WorkbookAsync(http.User.AsActor(), caseId)).ToResult()
            )
            .Admits(Who.CaseGuests);
    }
}
