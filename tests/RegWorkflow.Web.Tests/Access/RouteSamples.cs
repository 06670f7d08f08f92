using System.Net.Http.Json;
using Microsoft.AspNetCore.Routing.Patterns;
using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Inventory;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Web.Tests.Access;

/// <summary>Fills routes with the example facility's records. A new kind of route parameter needs a line here.</summary>
internal sealed class RouteSamples(Caller administrator, Dictionary<string, List<string>> values) : IDisposable
{
    public const string ImportProfile = "Probe";

    public Guid FacilityId => Guid.Parse(values["facilityId"][0]);

    public static async Task<RouteSamples> OfAsync(TestServer server)
    {
        var user = await server.UserAsync(ExampleLoader.Manager);
        await using var db = server.Get<Database>().Read();
        var first = await db.Set<Case>().OrderBy(c => c.Number).FirstAsync();
        IncomingFile file = new("example.txt", null, () => new MemoryStream("Example notes"u8.ToArray()));
        var ofCase = await server
            .Get<DocumentUploads>()
            .AddAsync(user.AsActor(), first.FacilityId, new() { CaseId = first.Id }, [file])
            .SingleAsync();
        using var formatted = new MemoryStream(
            "From: agency@example.com\nSubject: Example\nContent-Type: text/html\n\n<p>Example</p>\n"u8.ToArray()
        );
        var letter = (
            await server.Get<MailImport>().DropAsync(user.AsActor(), first.FacilityId, "example.eml", formatted)
        ).Letter;
        await server
            .Get<LetterFiling>()
            .SaveAsync(user.AsActor(), letter.Id, letter.Version, LetterDetails.Of(letter, first.FacilityId));
        var (records, fuels) = (server.Get<InventoryRecords>(), RecordTables.Get("fuels"));
        var fuel = (await records.ListAsync(user.AsActor(), first.FacilityId, fuels, new(server.Today.Year), new()))
            .Rows
            .Items[0];
        await records.AttachAsync(user.AsActor(), first.FacilityId, fuels, fuel, file.Name, file.Open());
        Dictionary<string, List<string>> values = new(StringComparer.OrdinalIgnoreCase)
        {
            ["facilityId"] = [$"{first.FacilityId}"],
            ["deviceId"] = await IdsAsync<Device>(),
            ["caseId"] = await IdsAsync<Case>(),
            ["letterId"] = [$"{letter.Id}"],
            ["importId"] = await IdsAsync<Import>(),
            ["documentId"] = [$"{ofCase.DocumentId}"],
            ["hash"] = await db.Set<StoredContent>().Select(content => content.Hash).ToListAsync(),
            ["secret"] =
            [
                Path.GetFileNameWithoutExtension(
                    (await server.Get<CalendarFeed>().RenewAsync(user.AsActor())).AbsolutePath
                ),
            ],
            ["table"] = [fuels.Key],
            ["recordId"] = [$"{fuel.Id}"],
            ["document"] = ["notice"],
            ["step"] =
            [
                .. server
                    .Get<ProcessCatalog>()
                    .All.SelectMany(process => process.Steps)
                    .Where(step => step.By == Processes.Party.Agency)
                    .Select(step => step.Id)
                    .Distinct(),
            ],
            ["processId"] = ["rata"],
            ["name"] = ["rata"],
            ["documentName"] = ["v1"],
        };
        return new(await Caller.SignInAsync(server, user), values);

        async Task<List<string>> IdsAsync<T>()
            where T : Entity =>
            [.. (await db.Set<T>().Select(row => row.Id).ToListAsync()).Order().Select(id => $"{id}")];
    }

    /// <summary>Well formed, so that it reaches the check of permissions.</summary>
    public static HttpContent? BodyFor(SiteRoute route) =>
        route.Method == "GET"
            ? null
            : route.Path.Split('/')[^1] switch
            {
                "facilities" => JsonContent.Create(new { name = "" }),
                "devices" => JsonContent.Create(new { name = "", kind = "boiler" }),
                "cases" => JsonContent.Create(new { processId = "rata" }),
                "facts" => JsonContent.Create(new { noSuchFact = "1" }),
                "steps" => JsonContent.Create(new { stepId = "no-such-step", on = "2027-01-04" }),
                "correspondence" => JsonContent.Create(
                    new
                    {
                        direction = "incoming",
                        channel = "call",
                        party = "",
                        subject = "",
                    }
                ),
                "documents" => new MultipartFormDataContent { { new StringContent("Example"), "file", "example.txt" } },
                "imports" => new MultipartFormDataContent
                {
                    { new StringContent("Example"), "file", "example.csv" },
                    { new StringContent(ImportProfile), "profile" },
                },
                "{name}" => JsonContent.Create(new { }),
                "sign-out" => new FormUrlEncodedContent([]),
                _ => throw new InvalidOperationException($"{route} needs a body in {nameof(RouteSamples)}."),
            };

    /// <summary>An address that an administrator can open: only there does another's refusal prove anything.</summary>
    public async Task<string> AddressAsync(SiteRoute route)
    {
        foreach (var address in Candidates(route))
        {
            if (
                !route.NamesRecord
                || await administrator.TryAsync(route, address) is { IsRefusal: false } answer
                    && (route.Method != "GET" || answer.Status == 200)
            )
            {
                return route.Path == "/search" ? $"{address}?q=Boiler" : address;
            }
        }

        throw new InvalidOperationException($"The example facility has nothing that opens at {route}.");
    }

    public void Dispose() => administrator.Dispose();

    private IEnumerable<string> Candidates(SiteRoute route)
    {
        IEnumerable<string> addresses = [""];
        foreach (var (index, part) in route.Pattern.PathSegments.SelectMany(segment => segment.Parts.Index()))
        {
            List<string> texts = part switch
            {
                RoutePatternLiteralPart literal => [literal.Content],
                RoutePatternSeparatorPart separator => [separator.Content],
                RoutePatternParameterPart { IsOptional: true } => [""],
                RoutePatternParameterPart parameter when values.TryGetValue(parameter.Name, out var known) => known,
                _ => throw new InvalidOperationException(
                    $"{route} has a parameter that {nameof(RouteSamples)} cannot fill."
                ),
            };
            addresses = addresses.SelectMany(_ => texts, (head, text) => index == 0 ? $"{head}/{text}" : head + text);
        }

        return addresses.Select(address => $"/{address.Trim('/')}");
    }
}
