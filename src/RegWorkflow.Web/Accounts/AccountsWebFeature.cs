using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authentication.Cookies;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Mvc;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Accounts;

internal sealed class AccountsWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        var authentication = services.AddAuthentication(IdentityConstants.ApplicationScheme);
        authentication.AddIdentityCookies();
        var provider = new SingleSignOn(configuration);
        provider.AddTo(authentication);
        services.AddSingleton(provider);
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

        services.AddSettingsTab<MyAccountTab>("My account", 0);
        services.AddSettingsTab<ApiTokensTab>("API tokens", 30);
        services.AddSettingsTab<AccountsTab>("Accounts", 40, forAdministrators: true);
        services.AddFacilityTab<PeopleTab>("People", 80);
        services.AddCasePanel<CaseGuestsPanel>("Contractors", 90, needs: Permission.Manage);
    }

    public void Map(IEndpointRouteBuilder endpoints)
    {
        endpoints.MapPost("/account/sign-out", SignOutAsync).Admits(Who.SignedIn);
        endpoints
            .MapGet(SingleSignOn.StartPath, (HttpContext http, SingleSignOn provider, string? returnUrl) =>
                provider.StartAsync(http, returnUrl)
            )
            .Admits(Who.Anyone);
    }

    // Binding the form is what makes the framework check its antiforgery token.
    private static async Task<IResult> SignOutAsync([FromForm] IFormCollection form, SignInManager<AppUser> signIn)
    {
        await signIn.SignOutAsync();
        return Results.LocalRedirect("~/account/sign-in");
    }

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
