using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Http.HttpResults;
using RegWorkflow.Application;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Accounts;

/// <summary>A page for someone not yet signed in. It is a plain form, because only an HTTP response can set the cookie.</summary>
[AllowAnonymous]
[Admits(Who.Anyone)]
[ExcludeFromInteractiveRouting]
[Layout(typeof(AccountLayout))]
public abstract class AccountPage : ComponentBase
{
    [CascadingParameter]
    protected HttpContext Http { get; set; } = null!;

    [SupplyParameterFromQuery]
    protected string? ReturnUrl { get; set; }

    protected string? Problem { get; set; }

    protected string Posted(string name) => Http.Request.HasFormContentType ? Http.Request.Form[name].ToString() : "";

    protected string NewPassword() =>
        Posted("password") == Posted("again")
            ? Posted("password")
            : throw new RefusedException("The two passwords differ.");

    protected void GoTo(string path) => Http.Response.Redirect(path);

    protected void GoOn() => GoTo(RedirectHttpResult.IsLocalUrl(ReturnUrl) && Ascii(ReturnUrl) ? ReturnUrl : "/");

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

    private static bool Ascii(string url) => System.Text.Ascii.IsValid(url);
}
