using System.ComponentModel;
using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using RegWorkflow.Application;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class ImportsApi
{
    public static void Map(RouteGroupBuilder api)
    {
        var facility = api.MapGroup("/facilities/{facilityId:guid}");
        facility
            .MapGet(
                "/import-profiles",
                async (Guid facilityId, [AsParameters] PageQuery page, ClaimsPrincipal user, ImportProfiles profiles) =>
                    page.Of([
                        .. (await profiles.ListAsync(user.AsActor(), facilityId)).Select(p => new ImportProfileJson(
                            p.Name,
                            p.Mapping.Kind,
                            p.Overlap
                        )),
                    ])
            )
            .Is("listImportProfiles", Who.Viewers, "The mappings that were saved on the import page");
        facility
            .MapGet(
                "/imports",
                async (Guid facilityId, [AsParameters] PageQuery page, ClaimsPrincipal user, ImportHistory history) =>
                    page.Of(await history.ListAsync(user.AsActor(), facilityId, page.Paging), ImportJson.Of)
            )
            .Is("listImports", Who.Viewers, "Imports of monitoring data, the newest first");
        facility
            .MapPost("/imports", ImportAsync)
            .Is(
                "import",
                Who.Managers,
                "Import a file by a profile. Data that are stored already change nothing and answer 200"
            )
            .TakesFile(ImportFile.Largest);
        api.MapGet("/imports/{importId:guid}", async (Guid importId, ClaimsPrincipal user, ImportHistory history) =>
                ImportJson.Of((await history.GetAsync(user.AsActor(), importId)).Import)
            )
            .Is("getImport", Who.Viewers, "One import");
    }

    private static async Task<Results<Created<ImportOutcomeJson>, Ok<ImportOutcomeJson>>> ImportAsync(
        Guid facilityId,
        IFormFile file,
        [FromForm] string profile,
        [FromForm] [Description("ask, keepStored or replace; without it, the profile's choice")] string? overlap,
        HttpContext http,
        ImportProfiles profiles
    )
    {
        var saved = await profiles.ListAsync(http.User.AsActor(), facilityId);
        var named = saved.FirstOrDefault(each => each.Name.Equals(profile.Trim(), StringComparison.OrdinalIgnoreCase))
            ?? throw new RefusedException(
                $"There is no import profile \"{profile}\". The facility has: {string.Join(", ", saved.Select(each => each.Name).DefaultIfEmpty("none"))}.",
                nameof(profile)
            );
        await using var content = file.OpenReadStream();
        var (import, contents, compared) = await profiles.ImportAsync(
            http.User.AsActor(),
            named,
            file.FileName,
            content,
            ApiParts.Choice<OverlapChoice>(overlap, nameof(overlap)),
            http.RequestAborted
        );
        ImportOutcomeJson outcome = new(
            import?.Id,
            contents.Rows,
            compared.Added,
            compared.Repeated,
            compared.Differing,
            contents.SkippedCount,
            contents.Warnings
        );
        return import is null
            ? TypedResults.Ok(outcome)
            : TypedResults.Created($"/api/v1/imports/{import.Id}", outcome);
    }
}

internal sealed record ImportProfileJson(string Name, ImportKind Kind, OverlapChoice Overlap);

/// <param name="ImportId">Null where the file changed nothing.</param>
internal sealed record ImportOutcomeJson(
    Guid? ImportId,
    int Rows,
    int Added,
    int Repeated,
    int Differing,
    int Skipped,
    IEnumerable<string> Warnings
);

internal sealed record ImportJson(
    Guid Id,
    Guid FacilityId,
    int Number,
    ImportKind Kind,
    FileJson File,
    string? Profile,
    DateTimeOffset At,
    string By,
    DateTime Start,
    DateTime End,
    int Rows,
    int Added,
    int Repeated,
    int Differing,
    int Skipped,
    IEnumerable<string> Warnings,
    DateTimeOffset? UndoneAt
)
{
    public static ImportJson Of(Import i) =>
        new(
            i.Id,
            i.FacilityId,
            i.Number,
            i.Kind,
            FileJson.Of(i.File),
            i.ProfileName,
            i.At,
            i.By,
            i.Start,
            i.End,
            i.Rows,
            i.Added,
            i.Repeated,
            i.Differing,
            i.SkippedCount,
            i.Warnings,
            i.UndoneAt
        );
}
