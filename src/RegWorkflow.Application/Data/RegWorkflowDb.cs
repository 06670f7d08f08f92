using Microsoft.AspNetCore.Identity.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;
using RegWorkflow.Application.Accounts;

namespace RegWorkflow.Application.Data;

/// <summary>The model, assembled from each feature's <see cref="IEntityTypeConfiguration{TEntity}"/> classes.</summary>
public abstract class RegWorkflowDb(DbContextOptions options) : IdentityUserContext<AppUser, Guid>(options)
{
    public override async Task<int> SaveChangesAsync(
        bool acceptAllChangesOnSuccess,
        CancellationToken cancellationToken = default
    )
    {
        foreach (var entry in ChangeTracker.Entries().Where(e => e.State is EntityState.Added or EntityState.Modified))
        {
            foreach (var property in entry.Properties)
            {
                if (property.CurrentValue is string text && StorableText.Of(text) is var storable && storable != text)
                {
                    property.CurrentValue = storable;
                }
            }
        }

        try
        {
            return await base.SaveChangesAsync(acceptAllChangesOnSuccess, cancellationToken);
        }
        catch (Exception failure) when (FullDisk.Caused(failure))
        {
            throw FullDisk.Refusal();
        }
    }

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

internal sealed class PostgresDb(DbContextOptions<PostgresDb> options) : RegWorkflowDb(options)
{
    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        base.ConfigureConventions(configurationBuilder);

        // A DateTime is a facility's local time; moments are DateTimeOffset.
        configurationBuilder.Properties<DateTime>().HaveColumnType("timestamp without time zone");
    }
}
