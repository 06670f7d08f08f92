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

/// <summary>A manager with a token, at a server with one facility and one device.</summary>
public abstract class ApiCaller : IAsyncLifetime
{
    private protected TestServer Server { get; private set; } = null!;

    private protected HttpClient Client { get; private set; } = null!;

    private protected AppUser User { get; private set; } = null!;

    private protected Guid FacilityId { get; private set; }

    private protected Guid DeviceId { get; private set; }

    private protected string Facility => $"facilities/{FacilityId}";

    public async ValueTask InitializeAsync()
    {
        Server = await TestServer.StartAsync();
        User = await Server.AddAdministratorAsync();
        Client = Server.NewClient();
        await UseTokenAsync(canWrite: true);
        FacilityId = (Guid)(await SendAsync(201, "POST", "facilities", new { name = "Example Mill" }))["id"]!;
        DeviceId = (Guid)
            (await SendAsync(201, "POST", $"{Facility}/devices", new { name = "Boiler 1", kind = "boiler" }))["id"]!;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await Server.DisposeAsync();
        Assert.Empty(Server.Log.Errors);
        GC.SuppressFinalize(this);
    }

    private protected static JsonNode Row(JsonNode? rows, string key, string value) =>
        rows!.AsArray().Single(row => (string?)row![key] == value)!;

    private protected static MultipartFormDataContent Form(string content, params (string, string)[] fields) =>
        Form(content, "example.csv", fields);

    private protected static MultipartFormDataContent Form(
        string content,
        string fileName,
        params (string Name, string Value)[] fields
    )
    {
        MultipartFormDataContent form = new() { { new StringContent(content), "file", fileName } };
        Array.ForEach(fields, field => form.Add(new StringContent(field.Value), field.Name));
        return form;
    }

    private protected Task<CemsMonitor> AddMonitorAsync() =>
        Server.AddAsync(
            new CemsMonitor
            {
                FacilityId = FacilityId,
                DeviceId = DeviceId,
                Name = "NOx",
                Parameter = "NOx",
                Unit = "ppm",
                Span = 200,
            }
        );

    private protected async Task UseTokenAsync(bool canWrite, int? days = null) =>
        Client.DefaultRequestHeaders.Authorization = new(
            "Bearer",
            await Server.Get<ApiTokens>().CreateAsync(User.AsActor(), "Example script", canWrite, days)
        );

    private protected async Task<JsonNode> SendAsync(int status, string method, string path, object? body = null)
    {
        using var request = new HttpRequestMessage(new(method), $"/api/v1/{path}")
        {
            Content = body is null ? null : body as HttpContent ?? JsonContent.Create(body),
        };
        using var response = await Client.SendAsync(request);
        var text = await response.Content.ReadAsStringAsync();
        Assert.True(response.StatusCode == (HttpStatusCode)status, $"{method} {path}: {response.StatusCode} {text}");
        Assert.Equal(
            status < 400 ? "application/json" : "application/problem+json",
            response.Content.Headers.ContentType?.MediaType
        );
        return JsonNode.Parse(text)!;
    }
}
