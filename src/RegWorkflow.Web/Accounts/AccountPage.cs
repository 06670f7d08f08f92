using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Identity;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Web.Accounts;

/// <summary>A page that signs someone in. It is a plain form, because only an HTTP response can set the cookie.</summary>
[ExcludeFromInteractiveRouting]
[Layout(typeof(AccountLayout))]
public abstract class AccountPage : ComponentBase
{
    [CascadingParameter]
    protected HttpContext Http { get; set; } = null!;

    [Inject]
    protected SignInManager<AppUser> SignIn { get; set; } = null!;

    [SupplyParameterFromQuery]
    protected string? ReturnUrl { get; set; }

    protected string? Problem { get; set; }

    /// <summary>Where the person was going. Only an address of this site is followed.</summary>
    protected string Destination =>
        RedirectHttpResult.IsLocalUrl(ReturnUrl) && System.Text.Ascii.IsValid(ReturnUrl) ? ReturnUrl : "/";

    protected string Posted(string name) => Http.Request.HasFormContentType ? Http.Request.Form[name].ToString() : "";

    protected string NewPassword() =>
        Posted("password") == Posted("again")
            ? Posted("password")
            : throw new RefusedException("The two passwords differ.");

    protected void GoTo(string path) => Http.Response.Redirect(path);

    protected string WithDestination(string path) => $"{path}?returnUrl={Uri.EscapeDataString(Destination)}";

    /// <summary>Signs in someone who has passed the first step, or asks for their code.</summary>
    protected async Task AdmitAsync(AppUser user)
    {
        if (!user.TwoFactorEnabled)
        {
            await SignIn.SignInAsync(user, isPersistent: false);
            GoTo(Destination);
            return;
        }

        var claims = (await SignIn.CreateUserPrincipalAsync(user)).Claims;
        await Http.SignInAsync(
            IdentityConstants.TwoFactorUserIdScheme,
            new(new ClaimsIdentity(claims, IdentityConstants.TwoFactorUserIdScheme))
        );
        GoTo(WithDestination("/account/code"));
    }

    protected async Task SubmitAsync(Func<Task> action)
    {
        try
        {
            await action();
        }
        catch (RefusedException refusal)
        {
            Problem = refusal.Message;
        }
    }
}
