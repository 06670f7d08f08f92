using System.Net;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Tests.Access;

namespace RegWorkflow.Web.Tests.Api;

public sealed class ApiTests : IAsyncLifetime
{
    private TestServer _server = null!;
    private HttpClient _client = null!;
    private AppUser _user = null!;
    private Guid _facilityId;
    private Guid _deviceId;

    private string Facility => $"facilities/{_facilityId}";

    public async ValueTask InitializeAsync()
    {
        _server = await TestServer.StartAsync();
        _user = await _server.AddAdministratorAsync();
        _client = _server.NewClient();
        await UseTokenAsync(canWrite: true);
        _facilityId = (Guid)(await SendAsync(201, "POST", "facilities", new { name = "Example Mill" }))["id"]!;
        _deviceId = (Guid)
            (await SendAsync(201, "POST", $"{Facility}/devices", new { name = "Boiler 1", kind = "boiler" }))["id"]!;
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await _server.DisposeAsync();
        Assert.Empty(_server.Log.Errors);
    }

    [Fact]
    public async Task A_case_is_opened_moved_and_advanced_and_its_obligations_follow_page_by_page()
    {
        var tester = await _server.AddAsync(
            new Contact
            {
                FacilityId = _facilityId,
                Kind = ContactKind.Contractor,
                Name = "Example Tester",
            }
        );
        var facts = new
        {
            testStart = "2027-05-08",
            contractor = $"{tester.Id}",
            methods = "EPA Method 7E",
        };
        var impossible = await SendAsync(
            400,
            "POST",
            $"{Facility}/cases",
            new
            {
                processId = "rata",
                deviceId = _deviceId,
                facts = facts with
                {
                    testStart = "2027-02-30",
                },
            }
        );
        Assert.Equal("testStart", (string?)impossible["field"]);

        var opened = await SendAsync(
            201,
            "POST",
            $"{Facility}/cases",
            new
            {
                processId = "rata",
                deviceId = _deviceId,
                facts,
            }
        );
        var path = $"cases/{opened["case"]!["id"]}";
        Assert.Equal("2027-04-08", (string?)Row(opened["deadlines"], "id", "pre-test-notice")["due"]);
        await SendAsync(200, "PATCH", $"{path}/facts", new { testStart = "2027-05-18" });
        await SendAsync(400, "POST", $"{path}/steps", new { stepId = "send-notice", on = "2027-01-04" });
        var values = new
        {
            monitor = $"{(await AddMonitorAsync()).Id}",
            hour = "9",
            details = "Example details",
        };
        var steps = await SendAsync(
            200,
            "POST",
            $"{path}/steps",
            new
            {
                stepId = "trial-run-failed",
                on = "2027-01-04",
                values,
            }
        );
        Assert.Equal(
            "Example Administrator (API: Example script)",
            (string?)Row(steps["recorded"], "stepId", "trial-run-failed")["recordedBy"]
        );

        // Notice and protocol 30 days before May 18, the meeting 15 days before, and the report 45 days after.
        var query = $"obligations?caseId={opened["case"]!["id"]}&status=open&take=3";
        var (first, second) = (await SendAsync(200, "GET", query), await SendAsync(200, "GET", $"{query}&skip=3"));
        Assert.Equal(4, (int)first["total"]!);
        Assert.Equal(
            ["2027-04-18", "2027-04-18", "2027-05-03", "2027-07-02"],
            first["items"]!.AsArray().Concat(second["items"]!.AsArray()).Select(item => (string?)item!["due"])
        );
        Assert.Equal(1, (int)(await SendAsync(200, "GET", $"{query}&dueFrom=2027-05-03&dueTo=2027-05-03"))["total"]!);
    }

    [Fact]
    public async Task The_same_file_imported_twice_is_stored_once_and_a_differing_one_needs_a_choice()
    {
        var monitor = await AddMonitorAsync();
        ImportMapping mapping = new()
        {
            Marks = StampMark.Start,
            Clock = FileClock.StandardTime,
            Columns = [new("NOx", new Channel(monitor.Id, Quantity.Reading))],
        };
        await _server.Get<ImportProfiles>().SaveAsync(_user.AsActor(), _facilityId, "Nightly", mapping);
        const string Minutes = "Time,NOx\n2027-01-03 10:00,40\n2027-01-03 10:01,41\n2027-01-03 10:02,42\n";

        var first = await SendAsync(201, "POST", $"{Facility}/imports", Form(Minutes, ("profile", "nightly")));
        var again = await SendAsync(200, "POST", $"{Facility}/imports", Form(Minutes, ("profile", "Nightly")));
        Assert.Equal((3, 0, 3), ((int)first["added"]!, (int)again["added"]!, (int)again["repeated"]!));
        Assert.Equal(1, (int)(await SendAsync(200, "GET", $"{Facility}/imports"))["total"]!);

        var corrected = Minutes.Replace(",42", ",52", StringComparison.Ordinal);
        await SendAsync(400, "POST", $"{Facility}/imports", Form(corrected, ("profile", "Nightly")));
        Assert.Equal(
            1,
            (int)
                (
                    await SendAsync(
                        201,
                        "POST",
                        $"{Facility}/imports",
                        Form(corrected, ("profile", "Nightly"), ("overlap", "replace"))
                    )
                )["differing"]!
        );
    }

    [Fact]
    public async Task A_document_comes_back_inert_and_unchanged_and_a_logged_letter_gets_its_deadline()
    {
        const string Page = "<script>alert(1)</script>";
        var added = await SendAsync(
            201,
            "POST",
            $"{Facility}/documents",
            Form(Page, "page.html", ("kind", "calibration"), ("expiresOn", "2027-03-01"))
        );
        using var file = await _client.GetAsync($"/api/v1/documents/{added["id"]}/file");
        Assert.Equal(
            Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Page))),
            (string?)added["versions"]![0]!["file"]!["sha256"]
        );
        Assert.Equal(
            (Page, "application/octet-stream", "attachment"),
            (
                await file.Content.ReadAsStringAsync(),
                file.Content.Headers.ContentType?.MediaType,
                file.Content.Headers.ContentDisposition?.DispositionType
            )
        );

        await SendAsync(
            201,
            "POST",
            $"{Facility}/correspondence",
            new
            {
                direction = "incoming",
                channel = "letter",
                party = "Example Agency",
                subject = "A question",
                receivedOn = "2027-01-04",
                replyBy = "2027-01-20",
            }
        );
        Assert.Equal(
            "A question",
            (string?)
                (await SendAsync(200, "GET", $"{Facility}/correspondence?direction=incoming"))["items"]![0]!["subject"]
        );
        Assert.Equal(
            ["2027-01-20", "2027-03-01"],
            (await SendAsync(200, "GET", "obligations"))["items"]!.AsArray().Select(item => (string?)item!["due"])
        );
    }

    [Fact]
    public async Task A_token_does_only_what_it_was_made_for_while_it_lasts_and_a_cookie_does_nothing()
    {
        var tokens = _server.Get<ApiTokens>();
        await tokens.RevokeAsync(_user.AsActor(), Assert.Single(await tokens.ListAsync(_user.AsActor())).Id);
        await _client.SignInAsync(_user.Email!);
        await SendAsync(401, "GET", "facilities");

        await UseTokenAsync(canWrite: false, days: 30);
        await SendAsync(403, "POST", $"{Facility}/devices", new { name = "Boiler 2", kind = "boiler" });
        var offset = new { specification = "PS-2", runs = Enumerable.Repeat(new { reference = 100, monitor = 98 }, 9) };
        Assert.Equal(
            2,
            (double)(await SendAsync(200, "POST", "calculations/rata", offset))["result"]!["relativeAccuracy"]!,
            9
        );

        using var other = _server.NewClient();
        other.DefaultRequestHeaders.Authorization = _client.DefaultRequestHeaders.Authorization;
        Assert.False(await other.IsSignedInAsync());
        _server.Clock.GoTo(_server.Today.AddDays(31));
        await SendAsync(401, "GET", "facilities");
    }

    [Fact]
    public async Task Mistakes_are_problem_details_that_name_the_cause_and_the_document_lists_every_route()
    {
        (int Status, string Method, string Path, object? Body, string Names)[] mistakes =
        [
            (400, "GET", "cases?take=201", null, "take must be from 1 to 200"),
            (400, "GET", "cases?status=late", null, "open, complete, cancelled"),
            (400, "GET", "obligations?dueTo=soon", null, "dueTo"),
            (400, "GET", "obligations?dueTo=1/2/2027", null, "dueTo"),
            (400, "GET", "cases?facility=1", null, "facilityId"),
            (400, "POST", "facilities", new { name = "Other", adress = "Misspelled" }, "adress"),
            (400, "POST", "facilities", new { }, "name"),
            (400, "POST", $"{Facility}/devices", new { name = "Other", kind = "kettle" }, "kind"),
            (400, "POST", $"{Facility}/documents", Form("Example", ("confidential", "true")), "isConfidential"),
            (400, "POST", "calculations/rata", new { specification = "PS-2", runs = Array.Empty<object>() }, "runs"),
            (404, "GET", "no-such-thing", null, "Not Found"),
        ];
        foreach (var (status, method, path, body, names) in mistakes)
        {
            var problem = (await SendAsync(status, method, path, body)).ToJsonString();
            Assert.Contains(names, problem);
            Assert.DoesNotContain("RegWorkflow.", problem);
        }

        var described =
            from path in (await SendAsync(200, "GET", "openapi.json"))["paths"]!.AsObject()
            from operation in path.Value!.AsObject()
            select $"{operation.Key.ToUpperInvariant()} {path.Key}";
        var mapped = SiteRoute
            .AllOf(_server)
            .Where(route => route.Path.StartsWith("/api/v1/", StringComparison.Ordinal));
        Assert.Equal(
            mapped.Select(route => $"{route}".Replace(":guid", "", StringComparison.Ordinal)).Order(),
            described.Order()
        );
    }

    private static JsonNode Row(JsonNode? rows, string key, string value) =>
        rows!.AsArray().Single(row => (string?)row![key] == value)!;

    private static MultipartFormDataContent Form(string content, params (string, string)[] fields) =>
        Form(content, "example.csv", fields);

    private static MultipartFormDataContent Form(
        string content,
        string fileName,
        params (string Name, string Value)[] fields
    )
    {
        MultipartFormDataContent form = new() { { new StringContent(content), "file", fileName } };
        Array.ForEach(fields, field => form.Add(new StringContent(field.Value), field.Name));
        return form;
    }

    private Task<CemsMonitor> AddMonitorAsync() =>
        _server.AddAsync(
            new CemsMonitor
            {
                FacilityId = _facilityId,
                DeviceId = _deviceId,
                Name = "NOx",
                Parameter = "NOx",
                Unit = "ppm",
                Span = 200,
            }
        );

    private async Task UseTokenAsync(bool canWrite, int? days = null) =>
        _client.DefaultRequestHeaders.Authorization = new(
            "Bearer",
            await _server.Get<ApiTokens>().CreateAsync(_user.AsActor(), "Example script", canWrite, days)
        );

    private async Task<JsonNode> SendAsync(int status, string method, string path, object? body = null)
    {
        using var request = new HttpRequestMessage(new(method), $"/api/v1/{path}")
        {
            Content = body is null ? null : body as HttpContent ?? JsonContent.Create(body),
        };
        using var response = await _client.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == (HttpStatusCode)status, $"{method} {path}: {response.StatusCode} {text}");
        Assert.Equal(
            status < 400 ? "application/json" : "application/problem+json",
            response.Content.Headers.ContentType?.MediaType
        );
        return JsonNode.Parse(text)!;
    }
}
