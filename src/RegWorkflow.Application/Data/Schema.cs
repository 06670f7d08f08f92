using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace RegWorkflow.Application.Data;

/// <summary>Compares a database's migrations with this program's, and applies them.</summary>
internal static class Schema
{
    /// <summary>Whether migrations are still to be applied. A database of a later version is refused.</summary>
    public static async Task<bool> IsBehindAsync(RegWorkflowDb db)
    {
        var applied = (await db.Database.GetAppliedMigrationsAsync()).ToList();
        foreach (var migration in applied)
        {
            RequireKnown(db, migration, "database");
        }

        return db.Database.GetMigrations().Except(applied).Any();
    }

    public static void RequireKnown(RegWorkflowDb db, string? migration, string holder)
    {
        if (migration is not null && !db.Database.GetMigrations().Contains(migration))
        {
            throw new RefusedException(
                $"This {holder} was written by a newer version of RegWorkflow (format {migration}). "
                    + "Nothing was changed. Install that version or a later one."
            );
        }
    }

    /// <param name="target">The migration to stop at; the latest when null.</param>
    public static Task MigrateAsync(RegWorkflowDb db, string? target = null)
    {
        db.Database.SetCommandTimeout(TimeSpan.FromHours(1));
        return db.GetService<IMigrator>().MigrateAsync(target);
    }
}
