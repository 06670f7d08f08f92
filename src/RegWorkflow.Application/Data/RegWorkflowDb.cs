using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Application.Data;

/// <summary>The model, assembled from each feature's <see cref="IEntityTypeConfiguration{TEntity}"/> classes.</summary>
public abstract class RegWorkflowDb(DbContextOptions options) : IdentityUserContext<AppUser, Guid>(options)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
        configurationBuilder.Properties<DateTimeOffset>().HaveConversion<UtcMoment>();
    }

    protected override void OnModelCreating(ModelBuilder builder)
    {
        base.OnModelCreating(builder);
        builder.ApplyConfigurationsFromAssembly(typeof(RegWorkflowDb).Assembly);
        foreach (var type in builder.Model.GetEntityTypes().Where(type => !type.IsOwned()).ToList())
        {
            if (type.ClrType.IsAssignableTo(typeof(Entity)))
            {
                builder.Entity(type.ClrType).Property(nameof(Entity.Id)).ValueGeneratedNever();
            }

            if (type.ClrType.IsAssignableTo(typeof(EditedEntity)))
            {
                builder.Entity(type.ClrType).Property(nameof(EditedEntity.Version)).IsConcurrencyToken();
            }
        }
    }

    // SQLite cannot order or compare a DateTimeOffset.
    private sealed class UtcMoment()
        : ValueConverter<DateTimeOffset, DateTime>(
            moment => moment.UtcDateTime,
            stored => new DateTimeOffset(stored.Ticks, TimeSpan.Zero)
        );
}

/// <summary>A class per database engine, because each has its own migrations.</summary>
internal sealed class SqliteDb(DbContextOptions<SqliteDb> options) : RegWorkflowDb(options);
