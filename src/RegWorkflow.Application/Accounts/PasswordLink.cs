using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Lets whoever holds its secret choose the account's password, once.</summary>
internal sealed class PasswordLink : Entity
{
    public required Guid UserId { get; init; }

    public required string Hash { get; init; }

    public required DateTimeOffset IssuedAt { get; init; }

    public required DateTimeOffset ExpiresAt { get; init; }
}

internal sealed class PasswordLinkTable : IEntityTypeConfiguration<PasswordLink>
{
    public void Configure(EntityTypeBuilder<PasswordLink> builder)
    {
        builder.HasIndex(link => link.Hash).IsUnique();
        builder.HasOne<AppUser>().WithMany().HasForeignKey(link => link.UserId);
    }
}
