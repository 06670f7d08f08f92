using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Accounts;

public enum Role
{
    Manager,
    ResponsibleOfficial,
    Viewer,

    /// <summary>Sees and works on the cases they are invited to, and nothing else.</summary>
    Contractor,
}

/// <summary>A role at a facility. One person may hold several: at a small plant the manager also certifies.</summary>
public sealed class Membership : Entity
{
    public required Guid UserId { get; init; }

    public required Guid FacilityId { get; init; }

    public required Role Role { get; init; }
}

/// <summary>Lets one of the facility's contractors into one case.</summary>
public sealed class CaseInvitation : Entity
{
    public required Guid UserId { get; init; }

    public required Guid CaseId { get; init; }
}

internal sealed class MembershipTables : IEntityTypeConfiguration<Membership>, IEntityTypeConfiguration<CaseInvitation>
{
    public void Configure(EntityTypeBuilder<Membership> builder)
    {
        builder.HasIndex(nameof(Membership.UserId), nameof(Membership.FacilityId), nameof(Membership.Role)).IsUnique();
        builder.HasOne<AppUser>().WithMany().HasForeignKey(membership => membership.UserId);
        builder.HasOne<Facility>().WithMany().HasForeignKey(membership => membership.FacilityId);
    }

    public void Configure(EntityTypeBuilder<CaseInvitation> builder)
    {
        builder.HasIndex(invitation => new { invitation.UserId, invitation.CaseId }).IsUnique();
        builder.HasOne<AppUser>().WithMany().HasForeignKey(invitation => invitation.UserId);
        builder.HasOne<Case>().WithMany().HasForeignKey(invitation => invitation.CaseId);
    }
}
