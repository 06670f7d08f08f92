using System.Security.Claims;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Options;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Accounts;

internal sealed class UserClaims(UserManager<AppUser> users, IOptions<IdentityOptions> options)
    : UserClaimsPrincipalFactory<AppUser>(users, options)
{
    protected override async Task<ClaimsIdentity> GenerateClaimsAsync(AppUser user)
    {
        var identity = await base.GenerateClaimsAsync(user);
        identity.AddClaim(new(Principals.NameClaim, user.Name));
        return identity;
    }
}
