using Microsoft.AspNetCore.Identity;
using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Puts Identity on a use case's own context, so that an account and its audit entry are saved together.</summary>
internal sealed class UserManagers(IServiceScopeFactory scopes) : IDisposable
{
    // Identity registers its hasher, validators and token providers per scope, though they keep no state.
    private readonly IServiceScope _scope = scopes.CreateScope();

    public UserManager<AppUser> On(RegWorkflowDb db) =>
        ActivatorUtilities.CreateInstance<UserManager<AppUser>>(
            _scope.ServiceProvider,
            new UserOnlyStore<AppUser, RegWorkflowDb, Guid>(db)
        );

    public void Dispose() => _scope.Dispose();
}
