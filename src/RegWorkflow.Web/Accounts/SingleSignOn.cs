using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.AspNetCore.Identity;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using RegWorkflow.Application;

namespace RegWorkflow.Web.Accounts;

/// <summary>Sign-in through one OpenID Connect provider, by the authorization code flow with PKCE.</summary>
internal sealed partial class SingleSignOn(IConfiguration configuration)
{
    public const string Scheme = OpenIdConnectDefaults.AuthenticationScheme;
    public const string StartPath = "/account/provider";
    public const string AnswerPath = "/account/provider/answer";

    private readonly IConfiguration _settings = configuration.GetSection("OpenIdConnect");

    public bool IsSet => !string.IsNullOrWhiteSpace(_settings["Authority"]);

    public string Name => _settings["Name"] is { Length: > 0 } name ? name : "your organization";

    /// <summary>The person's address, if the provider vouches for it or the administrator vouches for the provider.</summary>
    public string? EmailOf(ClaimsPrincipal person) =>
        IsTrue(person.FindFirstValue("email_verified")) || IsTrue(_settings["TrustUnverifiedEmail"])
            ? person.FindFirstValue("email")
            : null;

    public void AddTo(AuthenticationBuilder authentication)
    {
        if (!IsSet)
        {
            return;
        }

        if (
            !Uri.TryCreate(_settings["Authority"], UriKind.Absolute, out var authority)
            || authority is not ({ Scheme: "https" } or { Scheme: "http", IsLoopback: true })
        )
        {
            throw new RefusedException("The setting OpenIdConnect:Authority must be an https address.");
        }

        var clientId = _settings["ClientId"] is { Length: > 0 } id
            ? id
            : throw new RefusedException("The setting OpenIdConnect:ClientId is needed beside the Authority.");
        authentication.AddOpenIdConnect(options =>
        {
            (options.Authority, options.ClientId, options.ClientSecret) = (
                authority.OriginalString,
                clientId,
                _settings["ClientSecret"]
            );
            options.RequireHttpsMetadata = !authority.IsLoopback;
            options.SignInScheme = IdentityConstants.ExternalScheme;
            options.CallbackPath = "/account/provider/callback";
            (options.SignedOutCallbackPath, options.RemoteSignOutPath) = (null, null);
            options.ResponseType = OpenIdConnectResponseType.Code;
            options.Scope.Add("email");
            options.MapInboundClaims = false;
            options.GetClaimsFromUserInfoEndpoint = true;
            options.ClaimActions.MapUniqueJsonKey("email_verified", "email_verified");

            // An answer by redirect needs no cross-site cookie, and so also works on plain loopback.
            options.ResponseMode = OpenIdConnectResponseMode.Query;
            foreach (var cookie in new[] { options.CorrelationCookie, options.NonceCookie })
            {
                (cookie.SameSite, cookie.SecurePolicy) = (SameSiteMode.Lax, CookieSecurePolicy.SameAsRequest);
            }

            options.Events.OnRemoteFailure = failure =>
            {
                Fail(failure.HttpContext, failure.Failure);
                failure.HandleResponse();
                return Task.CompletedTask;
            };
        });
    }

    public async Task StartAsync(HttpContext http, string? returnUrl)
    {
        if (!IsSet)
        {
            http.Response.Redirect("/account/sign-in");
            return;
        }

        try
        {
            await http.ChallengeAsync(
                Scheme,
                new() { RedirectUri = $"{AnswerPath}?returnUrl={Uri.EscapeDataString(returnUrl ?? "/")}" }
            );
        }
        catch (InvalidOperationException unreachable)
        {
            Fail(http, unreachable);
        }
    }

    private static bool IsTrue(string? text) => bool.TryParse(text, out var yes) && yes;

    private static void Fail(HttpContext http, Exception? cause)
    {
        LogFailure(http.RequestServices.GetRequiredService<ILogger<SingleSignOn>>(), cause?.Message);
        http.Response.Redirect(AnswerPath);
    }

    [LoggerMessage(LogLevel.Warning, "A sign-in through the OpenID Connect provider failed: {Cause}")]
    private static partial void LogFailure(ILogger log, string? cause);
}
