using System.Net.Http.Headers;
using System.Security.Claims;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.Extensions.Options;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Api;

/// <summary>Marks a POST that stores nothing, and so is open to a token that can only read.</summary>
internal sealed class StoresNothing;

internal sealed class TokenSignIn(
    IOptionsMonitor<AuthenticationSchemeOptions> options,
    ILoggerFactory logs,
    UrlEncoder encoder,
    ApiTokens tokens
) : AuthenticationHandler<AuthenticationSchemeOptions>(options, logs, encoder)
{
    public const string SchemeName = "Bearer";
    private const string Writer = "writer";

    public static bool Suffices(AuthorizationHandlerContext context) =>
        context.User.IsInRole(Writer)
        || (
            context.Resource is HttpContext http
            && (
                HttpMethods.IsGet(http.Request.Method)
                || http.GetEndpoint()?.Metadata.GetMetadata<StoresNothing>() is not null
            )
        );

    protected override async Task<AuthenticateResult> HandleAuthenticateAsync()
    {
        if (
            !AuthenticationHeaderValue.TryParse(Request.Headers.Authorization, out var header)
            || !header.Scheme.Equals(SchemeName, StringComparison.OrdinalIgnoreCase)
            || await tokens.IdentifyAsync(header.Parameter ?? "") is not var (actor, token)
        )
        {
            return AuthenticateResult.NoResult();
        }

        Claim[] claims =
        [
            new(ClaimTypes.NameIdentifier, $"{actor.UserId}"),
            new(Principals.NameClaim, actor.Name),
            new(ClaimTypes.Role, token.CanWrite ? Writer : "reader"),
        ];
        return AuthenticateResult.Success(new(new(new ClaimsIdentity(claims, SchemeName)), SchemeName));
    }

    protected override Task HandleChallengeAsync(AuthenticationProperties properties)
    {
        Response.Headers.WWWAuthenticate = SchemeName;
        const string Text =
            "Send a token that is neither revoked nor expired, as the header Authorization: Bearer TOKEN.";
        return Results.Problem(Text, statusCode: StatusCodes.Status401Unauthorized).ExecuteAsync(Context);
    }

    protected override Task HandleForbiddenAsync(AuthenticationProperties properties) =>
        Results.Problem("This token can only read.", statusCode: StatusCodes.Status403Forbidden).ExecuteAsync(Context);
}
