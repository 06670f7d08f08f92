using System.Security.Claims;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using RegWorkflow.Application;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Files;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Api;

internal static class DocumentsApi
{
    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("/documents", ListAsync)
            .Is("listDocuments", Who.SignedIn, "The documents that you can see, the newest first");
        api.MapGet("/documents/{documentId:guid}", GetAsync)
            .Is("getDocument", Who.CaseGuests, "A document with its versions");
        api.MapGet(
                "/documents/{documentId:guid}/file",
                async (Guid documentId, int? version, ClaimsPrincipal user, DocumentLibrary library) =>
                    (await library.OpenAsync(user.AsActor(), documentId, version)).ToResult()
            )
            .Is("getDocumentFile", Who.CaseGuests, "The latest version's file, or the one named")
            .GivesFile();
        api.MapPost("/facilities/{facilityId:guid}/documents", AddAsync)
            .Is("addDocument", Who.Managers, "Add a document")
            .TakesFile(FileStore.LargestFile);
    }

    private static async Task<Page<DocumentJson>> ListAsync(
        [AsParameters] PageQuery page,
        Guid? facilityId,
        Guid? caseId,
        Guid? deviceId,
        string? kind,
        string? tag,
        ClaimsPrincipal user,
        DocumentLibrary library
    )
    {
        DocumentFilter filter = new()
        {
            FacilityId = facilityId,
            CaseId = caseId,
            DeviceId = deviceId,
            Kind = ApiParts.Choice<DocumentKind>(kind, nameof(kind)),
            Tag = tag,
        };
        var found = await library.ListAsync(user.AsActor(), filter, page.Paging);
        return page.Of(found, row => DocumentJson.Of(row.Document));
    }

    private static async Task<DocumentJson> GetAsync(Guid documentId, ClaimsPrincipal user, DocumentLibrary library) =>
        DocumentJson.Of((await library.GetAsync(user.AsActor(), documentId)).Row.Document);

    private static async Task<Created<DocumentJson>> AddAsync(
        Guid facilityId,
        IFormFile file,
        [FromForm] string? title,
        [FromForm] string? kind,
        [FromForm] string? tags,
        [FromForm] Guid? deviceId,
        [FromForm] Guid? caseId,
        [FromForm] DateOnly? expiresOn,
        [FromForm] bool? isConfidential,
        HttpContext http,
        DocumentUploads uploads,
        DocumentLibrary library
    )
    {
        DocumentDetails details = new()
        {
            Title = title ?? "",
            Kind = ApiParts.Choice<DocumentKind>(kind, nameof(kind)) ?? default,
            Tags = tags ?? "",
            DeviceId = deviceId,
            CaseId = caseId,
            ExpiresOn = expiresOn,
            IsConfidential = isConfidential ?? false,
        };
        var outcome = await uploads
            .AddAsync(
                http.User.AsActor(),
                facilityId,
                details,
                [new(file.FileName, file.Length, file.OpenReadStream)],
                http.RequestAborted
            )
            .SingleAsync();
        var id = outcome.DocumentId ?? throw new RefusedException(outcome.Message!, nameof(file));
        return TypedResults.Created($"/api/v1/documents/{id}", await GetAsync(id, http.User, library));
    }
}

internal sealed record DocumentJson(
    Guid Id,
    Guid FacilityId,
    Guid? CaseId,
    Guid? DeviceId,
    string Title,
    DocumentKind Kind,
    IEnumerable<string> Tags,
    string Notes,
    DateOnly? ExpiresOn,
    DateOnly? RetiredOn,
    DateOnly? RetainUntil,
    bool IsConfidential,
    IEnumerable<DocumentVersionJson> Versions
)
{
    public static DocumentJson Of(Document d) =>
        new(
            d.Id,
            d.FacilityId,
            d.CaseId,
            d.DeviceId,
            d.Title,
            d.Kind,
            d.Tags,
            d.Notes,
            d.ExpiresOn,
            d.RetiredOn,
            d.RetainUntil,
            d.IsConfidential,
            d.Versions.Select(v => new DocumentVersionJson(
                v.Number,
                v.AddedOn,
                v.AddedBy,
                v.Remark,
                FileJson.Of(v.File)
            ))
        );
}

internal sealed record DocumentVersionJson(int Number, DateOnly AddedOn, string AddedBy, string Remark, FileJson File);
