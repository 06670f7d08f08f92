using RegWorkflow.Application;
using RegWorkflow.Application.Cases;
using RegWorkflow.Processes;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class ProcessesApi
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/processes", ([AsParameters] PageQuery page, ProcessCatalog catalog) =>
                page.Of([.. catalog.All.OrderBy(process => process.Id, StringComparer.Ordinal).Select(ProcessJson.Of)])
            )
            .Is("listProcesses", Who.SignedIn, "The processes of which a case can be opened");
        api.MapGet("/processes/{processId}", (string processId, ProcessCatalog catalog) =>
                ProcessJson.Of(catalog.Find(processId) ?? throw new NotAllowedException())
            )
            .Is("getProcess", Who.SignedIn, "A process with the facts that opening a case takes");
    }
}

internal sealed record ProcessJson(
    string Id,
    int Version,
    string Title,
    string Citation,
    string Summary,
    DeviceNeed Device,
    IEnumerable<FieldJson> Facts
)
{
    public static ProcessJson Of(ProcessDefinition p) =>
        new(
            p.Id,
            p.Version,
            p.Title,
            p.Citation,
            p.Summary,
            p.Device,
            p.Facts.Where(fact => !fact.Later).Select(FieldJson.Of)
        );
}

internal sealed record FieldJson(
    string Id,
    string Label,
    string Type,
    bool Required,
    string? Unit,
    IEnumerable<string> Options
)
{
    public static FieldJson Of(FieldDefinition f) =>
        new(f.Id, f.Label, f.Type, f.Required, f.Unit, f.Options.Select(option => option.Value));
}
