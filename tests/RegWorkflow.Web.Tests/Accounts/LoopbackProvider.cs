using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Tokens;

namespace RegWorkflow.Web.Tests.Accounts;

/// <summary>An OpenID Connect provider that vouches for whomever the test names, one sign-in at a time.</summary>
internal sealed class LoopbackProvider : IAsyncDisposable
{
    private const string Client = "regworkflow";
    private const string Secret = "an example client secret";

    private readonly RSA _key = RSA.Create(2048);
    private readonly WebApplication _app;
    private (string Code, string Nonce, string Challenge) _asked;

    private LoopbackProvider()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().UseUrls("http://127.0.0.1:0");
        builder.Services.AddRoutingCore();
        _app = builder.Build();
        _app.MapGet("/.well-known/openid-configuration", () => new
            {
                issuer = Url,
                authorization_endpoint = $"{Url}/authorize",
                token_endpoint = $"{Url}/token",
                userinfo_endpoint = $"{Url}/me",
                jwks_uri = $"{Url}/keys",
            });
        _app.MapGet("/keys", () =>
        {
            var open = _key.ExportParameters(includePrivateParameters: false);
            return new
            {
                keys = new[]
                {
                    new
                    {
                        kty = "RSA",
                        kid = "1",
                        n = Base64Url.EncodeToString(open.Modulus),
                        e = Base64Url.EncodeToString(open.Exponent),
                    },
                },
            };
        });
        _app.MapGet("/authorize", Authorize);
        _app.MapPost("/token", ExchangeAsync);
        _app.MapGet("/me", () => new
            {
                sub = Person.Subject,
                email = Person.Email,
                email_verified = Person.IsVerified,
            });
    }

    public (string Subject, string Email, bool IsVerified) Person { get; set; }

    public bool SignsWithAnotherKey { get; set; }

    public Dictionary<string, string?> Settings =>
        new()
        {
            ["OpenIdConnect:Authority"] = Url,
            ["OpenIdConnect:ClientId"] = Client,
            ["OpenIdConnect:ClientSecret"] = Secret,
            ["OpenIdConnect:Name"] = "Example ID",
        };

    private string Url => _app.Urls.Single();

    public static async Task<LoopbackProvider> StartAsync()
    {
        var provider = new LoopbackProvider();
        await provider._app.StartAsync();
        return provider;
    }

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        _key.Dispose();
    }

    private IResult Authorize(HttpRequest request)
    {
        var query = request.Query;
        _asked = ($"{Guid.NewGuid():N}", query["nonce"]!, query["code_challenge"]!);
        return Results.Redirect($"{query["redirect_uri"]}?code={_asked.Code}&state={query["state"]}");
    }

    private async Task<IResult> ExchangeAsync(HttpRequest request)
    {
        var form = await request.ReadFormAsync();
        var challenge = Base64Url.EncodeToString(
            SHA256.HashData(Encoding.ASCII.GetBytes(form["code_verifier"].ToString()))
        );
        if (form["code"] != _asked.Code || form["client_secret"] != Secret || challenge != _asked.Challenge)
        {
            return Results.BadRequest(new { error = "invalid_grant" });
        }

        using var other = SignsWithAnotherKey ? RSA.Create(2048) : null;
        var key = new RsaSecurityKey((other ?? _key).ExportParameters(includePrivateParameters: true))
        {
            KeyId = "1",
            CryptoProviderFactory = new() { CacheSignatureProviders = false },
        };
        var token = new JsonWebTokenHandler().CreateToken(
            new SecurityTokenDescriptor
            {
                Issuer = Url,
                Audience = Client,
                Claims = new Dictionary<string, object> { ["sub"] = Person.Subject, ["nonce"] = _asked.Nonce },
                SigningCredentials = new(key, SecurityAlgorithms.RsaSha256),
            }
        );
        return Results.Json(
            new
            {
                id_token = token,
                access_token = "example",
                token_type = "Bearer",
            }
        );
    }
}
