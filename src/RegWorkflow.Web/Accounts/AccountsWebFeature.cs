using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Accounts;

internal sealed class AccountsWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddAuthentication(IdentityConstants.ApplicationScheme).AddIdentityCookies();
        services.ConfigureApplicationCookie(cookie =>
        {
            cookie.Cookie.Name = "regworkflow";
            cookie.LoginPath = "/account/sign-in";
            cookie.ExpireTimeSpan = TimeSpan.FromHours(12);
            cookie.Events.OnValidatePrincipal = RequireCurrentAsync;
        });
        services
            .AddAuthorizationBuilder()
            .SetFallbackPolicy(new AuthorizationPolicyBuilder().RequireAuthenticatedUser().Build());
        new IdentityBuilder(typeof(AppUser), services).AddSignInManager().AddClaimsPrincipalFactory<UserClaims>();
        services.AddScoped<AuthenticationStateProvider, OpenPageSignIn>();
        services.AddSingleton<SetupToken>();
    }

    public void Map(IEndpointRouteBuilder endpoints) =>
        // Binding the form is what makes the framework check its antiforgery token.
        endpoints.MapPost("/account/sign-out", async ([FromForm] IFormCollection _, SignInManager<AppUser> signIn) =>
        {
            await signIn.SignOutAsync();
            return Results.LocalRedirect("~/account/sign-in");
        });

    private static async Task RequireCurrentAsync(CookieValidatePrincipalContext context)
    {
        var workplaces = context.HttpContext.RequestServices.GetRequiredService<Workplaces>();
        if (!await workplaces.IsSignedInAsync(context.Principal!))
        {
            context.RejectPrincipal();
            await context.HttpContext.SignOutAsync(IdentityConstants.ApplicationScheme);
        }
    }
}
