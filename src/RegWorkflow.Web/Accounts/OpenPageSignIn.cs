using System.Data.Common;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Accounts;

/// <summary>An open page makes no requests whose cookie could be refused, so it asks whether its sign-in still holds.</summary>
internal sealed class OpenPageSignIn(ILoggerFactory logs, Workplaces workplaces, IHostApplicationLifetime host)
    : RevalidatingServerAuthenticationStateProvider(logs)
{
    protected override TimeSpan RevalidationInterval => TimeSpan.FromSeconds(3);

    protected override async Task<bool> ValidateAuthenticationStateAsync(
        AuthenticationState authenticationState,
        CancellationToken cancellationToken
    )
    {
        try
        {
            return host.ApplicationStopping.IsCancellationRequested
                || await workplaces.IsSignedInAsync(authenticationState.User);
        }
        catch (DbException)
        {
            // Without its database the page can do nothing anyway, and reloading it would lose what was typed.
            return true;
        }
    }
}
