using Npgsql;

namespace RegWorkflow.Application.Data;

internal static class DatabaseSettings
{
    /// <summary>The setting ConnectionStrings:PostgreSQL, or null where the database is the data folder's SQLite file.</summary>
    public static string? PostgresConnection(this IConfiguration configuration) =>
        configuration.GetConnectionString("PostgreSQL") is { } text && !string.IsNullOrWhiteSpace(text)
            ? Checked(text, "ConnectionStrings:PostgreSQL")
            : null;

    public static string Checked(string connectionString, string origin)
    {
        try
        {
            if (new NpgsqlConnectionStringBuilder(connectionString) is { Host.Length: > 0, Database.Length: > 0 })
            {
                return connectionString;
            }
        }
        catch (ArgumentException)
        {
            // Its message may quote the password.
        }

        throw new RefusedException(
            $"{origin} is not a connection string such as Host=db.example.com;Database=regworkflow;Username=…;Password=…"
        );
    }
}
