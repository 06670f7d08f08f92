using Microsoft.EntityFrameworkCore.Design;

namespace RegWorkflow.Application.Data;

/// <summary>For <c>dotnet ef migrations add</c>, which opens no database.</summary>
internal sealed class DesignTimeContexts
    : IDesignTimeDbContextFactory<SqliteDb>,
        IDesignTimeDbContextFactory<PostgresDb>
{
    SqliteDb IDesignTimeDbContextFactory<SqliteDb>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<SqliteDb>().UseSqlite().Options);

    PostgresDb IDesignTimeDbContextFactory<PostgresDb>.CreateDbContext(string[] args) =>
        new(new DbContextOptionsBuilder<PostgresDb>().UseNpgsql().Options);
}
