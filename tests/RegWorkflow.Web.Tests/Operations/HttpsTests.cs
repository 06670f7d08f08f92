using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Tests.Operations;

public sealed class HttpsTests : IDisposable
{
    private const string Address = "https://127.0.0.1:0";

    private readonly TempFolder _folder = new();
    private readonly string _fingerprint;

    public HttpsTests()
    {
        using var key = RSA.Create(2048);
        using var certificate = new CertificateRequest(
            "CN=localhost",
            key,
            HashAlgorithmName.SHA256,
            RSASignaturePadding.Pkcs1
        ).CreateSelfSigned(DateTimeOffset.UnixEpoch, DateTimeOffset.UnixEpoch.AddYears(200));
        File.WriteAllBytes(_folder["site.pfx"], certificate.Export(X509ContentType.Pfx, "example"));
        File.WriteAllText(_folder["site.pem"], certificate.ExportCertificatePem());
        File.WriteAllText(_folder["key.pem"], key.ExportPkcs8PrivateKeyPem());
        _fingerprint = certificate.Thumbprint;
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("site.pfx", "example", null)]
    [InlineData("site.pem", null, "key.pem")]
    public async Task It_serves_with_the_certificate_that_the_settings_name(string file, string? password, string? key)
    {
        var settings = new ConfigurationBuilder()
            .AddInMemoryCollection(Settings(file, password, key))
            .AddInMemoryCollection([new("Logging:LogLevel:Default", "Error")])
            .Build();
        await using var app = await WebServer.BuildAsync(new(_folder["data"]), Address, settings);
        await app.StartAsync();
        using var client = new HttpClient(
            new HttpClientHandler
            {
                ServerCertificateCustomValidationCallback = (_, shown, _, _) => shown?.Thumbprint == _fingerprint,
            }
        );

        Assert.Equal("Healthy", await client.GetStringAsync($"{app.Urls.Single()}/healthz/database"));
        await app.StopAsync();
    }

    [Theory]
    [InlineData(null, null, "needs a certificate")]
    [InlineData("absent.pfx", "example", "Could not find file")]
    [InlineData("site.pfx", "wrong", "needs its Password")]
    [InlineData("site.pem", null, "its KeyPath")]
    public async Task A_certificate_that_cannot_be_used_is_refused_in_one_line(
        string? file,
        string? password,
        string cause
    )
    {
        await File.WriteAllTextAsync(
            _folder["appsettings.json"],
            JsonSerializer.Serialize(Settings(file, password, null))
        );

        var finished = await Command.Built(_folder.Root).TryAsync("--data", "data", "--urls", Address);

        Assert.Equal((2, ""), (finished.ExitCode, finished.Output));
        Assert.Contains(cause, Assert.Single(finished.Errors.Trim().Split('\n')), StringComparison.Ordinal);
    }

    private Dictionary<string, string?> Settings(string? file, string? password, string? key) =>
        new Dictionary<string, string?>
        {
            ["Path"] = file is null ? null : _folder[file],
            ["Password"] = password,
            ["KeyPath"] = key is null ? null : _folder[key],
        }
            .Where(setting => setting.Value is not null)
            .ToDictionary(setting => $"Kestrel:Certificates:Default:{setting.Key}", setting => setting.Value);
}
