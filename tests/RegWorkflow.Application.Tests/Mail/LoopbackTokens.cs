using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace RegWorkflow.Application.Tests.Mail;

/// <summary>An OAuth2 provider on a free loopback port.</summary>
internal static class LoopbackTokens
{
    public const string ClientSecret = "an example secret";

    /// <param name="refreshToken">With one, it takes the refresh-token grant in place of client credentials.</param>
    public static async Task<WebApplication> StartAsync(string accessToken, string refreshToken = "")
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var provider = builder.Build();
        provider.MapPost("/token", (HttpRequest request) =>
            request.Form["grant_type"] == (refreshToken is "" ? "client_credentials" : "refresh_token")
            && request.Form["refresh_token"].ToString() == refreshToken
            && request.Form["client_secret"] == ClientSecret
                ? Results.Json(new { access_token = accessToken, expires_in = 3600 })
                : Results.Json(new { error = "invalid_client" }, statusCode: 401)
        );
        await provider.StartAsync();
        return provider;
    }
}
