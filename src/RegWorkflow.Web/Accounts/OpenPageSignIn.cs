using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Server;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Accounts;

/// <summary>An open page makes no requests whose cookie could be refused, so it asks whether its sign-in still holds.</summary>
internal sealed class OpenPageSignIn(ILoggerFactory logs, Workplaces workplaces)
    : RevalidatingServerAuthenticationStateProvider(logs)
{
    protected override TimeSpan RevalidationInterval => TimeSpan.FromSeconds(3);

    protected override Task<bool> ValidateAuthenticationStateAsync(
        AuthenticationState authenticationState,
        CancellationToken cancellationToken
    ) => workplaces.IsSignedInAsync(authenticationState.User);
}
