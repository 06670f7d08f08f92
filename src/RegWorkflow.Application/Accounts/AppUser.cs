using Microsoft.AspNetCore.Identity;

namespace RegWorkflow.Application.Accounts;

public sealed class AppUser : IdentityUser<Guid>
{
    public required string Name { get; set; }

    /// <summary>Printed under the name where this person signs or certifies.</summary>
    public string JobTitle { get; set; } = "";

    /// <summary>Manages accounts and settings, and acts as manager of every facility. It gives no right to certify.</summary>
    public bool IsAdministrator { get; set; }

    /// <summary>A removed account stays, because the history names it, but can do nothing.</summary>
    public bool IsRemoved { get; set; }

    /// <summary>The facility that this person last worked in.</summary>
    public Guid? LastFacilityId { get; set; }

    /// <summary>Hashes of the recovery codes that are still unused.</summary>
    public List<string> RecoveryCodes { get; set; } = [];

    /// <summary>The latest codes taken from the authenticator app, so that an overheard one is of no use.</summary>
    public List<string> SpentCodes { get; set; } = [];

    public Actor AsActor() => new(Id, Name);
}
