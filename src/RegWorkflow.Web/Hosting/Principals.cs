using System.Security.Claims;
using Microsoft.AspNetCore.Identity;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Web.Hosting;

internal static class Principals
{
    public const string NameClaim = "name";

    private static readonly string StampClaim = new ClaimsIdentityOptions().SecurityStampClaimType;

    public static Actor AsActor(this ClaimsPrincipal user) =>
        Guid.TryParse(user.FindFirstValue(ClaimTypes.NameIdentifier), out var id)
            ? new(id, user.FindFirstValue(NameClaim) ?? "")
            : throw new NotAllowedException();

    public static Task<bool> IsSignedInAsync(this Workplaces workplaces, ClaimsPrincipal user) =>
        workplaces.IsSignedInAsync(user.AsActor(), user.FindFirstValue(StampClaim));
}
