using System.Collections.Concurrent;
using System.Net.Http.Json;
using System.Text.Json;

namespace RegWorkflow.Application.Mail;

/// <summary>Gets access tokens by the client-credentials or the refresh-token grant (RFC 6749, 4.4 and 6).</summary>
internal sealed class OAuthTokens(TimeProvider clock) : IDisposable
{
    private const int LongestAnswer = 1024 * 1024;
    private static readonly TimeSpan Margin = TimeSpan.FromMinutes(5);
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    private readonly ConcurrentDictionary<(MailServer, string, string), (string Token, DateTimeOffset Until)> _held =
        new();

    // A redirect would carry the client's secret to an address that nobody chose.
    private readonly HttpClient _http = new(new SocketsHttpHandler { AllowAutoRedirect = false })
    {
        MaxResponseContentBufferSize = LongestAnswer,
    };

    public async Task<string> GetAsync(MailAccount account, CancellationToken cancellation)
    {
        var (_, server, secrets) = account;
        var key = (server, secrets.ClientSecret, secrets.RefreshToken);
        if (_held.TryGetValue(key, out var held) && clock.GetUtcNow() < held.Until)
        {
            return held.Token;
        }

        var fields = new Dictionary<string, string>
        {
            ["grant_type"] = secrets.RefreshToken.Length > 0 ? "refresh_token" : "client_credentials",
            ["client_id"] = server.ClientId,
            ["client_secret"] = secrets.ClientSecret,
            ["refresh_token"] = secrets.RefreshToken,
            ["scope"] = server.Scope,
        };
        using var form = new FormUrlEncodedContent(fields.Where(field => field.Value.Length > 0));
        using var response = await _http.PostAsync(new Uri(server.TokenUrl), form, cancellation);
        var answer =
            response.Content.Headers.ContentType?.MediaType == "application/json"
                ? await response.Content.ReadFromJsonAsync<Answer>(Json, cancellation)
                : null;
        if (answer?.AccessToken is not { Length: > 0 } token)
        {
            throw new RefusedException(
                $"The OAuth2 provider gave no token (HTTP {(int)response.StatusCode}). {answer?.Error} {answer?.ErrorDescription}"
            );
        }

        _held[key] = (token, clock.GetUtcNow().AddSeconds(answer.ExpiresIn) - Margin);
        return token;
    }

    public void Dispose() => _http.Dispose();

    private sealed record Answer(string? AccessToken, int ExpiresIn, string? Error, string? ErrorDescription);
}
