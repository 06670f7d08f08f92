using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using Npgsql;

namespace RegWorkflow.Application.Tests;

/// <summary>A PostgreSQL server of this test run's own, on loopback. It starts on first use and ends with the run.</summary>
internal static class TestPostgres
{
    private static readonly string? Programs = FindPrograms();
    private static readonly string Password = Guid.NewGuid().ToString("N");
    private static readonly Lazy<int> Port = new(Start);

    /// <summary>True when REGWORKFLOW_TEST_DATABASE=postgresql asks for every use-case test to run on it.</summary>
    public static bool IsChosen { get; } =
        Environment.GetEnvironmentVariable("REGWORKFLOW_TEST_DATABASE")?.ToLowerInvariant() switch
        {
            null or "" or "sqlite" => false,
            "postgresql" => true,
            _ => throw new InvalidOperationException("REGWORKFLOW_TEST_DATABASE must be sqlite or postgresql."),
        };

    /// <returns>The connection string of a new database: empty, or a copy of the template's.</returns>
    public static async Task<string> CreateDatabaseAsync(string? template = null)
    {
        Needs.Present(Programs is not null, "PostgreSQL's server is not installed.");
        var name = $"test_{Guid.NewGuid():N}";
        await RunAsync(
            ConnectionTo("postgres"),
            $"CREATE DATABASE {name} TEMPLATE {(template is null ? "template0" : NameOf(template))}"
        );
        return ConnectionTo(name);
    }

    public static Task DropDatabaseAsync(string connection) =>
        RunAsync(ConnectionTo("postgres"), $"DROP DATABASE {NameOf(connection)} WITH (FORCE)");

    private static async Task RunAsync(string connectionString, string sql)
    {
        await using var connection = new NpgsqlConnection(connectionString);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 120 };
        await command.ExecuteNonQueryAsync();
    }

    private static string? NameOf(string connection) => new NpgsqlConnectionStringBuilder(connection).Database;

    private static string ConnectionTo(string database) =>
        $"Host=127.0.0.1;Port={Port.Value};Database={database};Username=regworkflow;Password={Password};"
        + "SSL Mode=Disable;GSS Encryption Mode=Disable";

    private static int Start()
    {
        using var probe = new TcpListener(IPAddress.Loopback, 0);
        probe.Start();
        var port = ((IPEndPoint)probe.LocalEndpoint).Port;
        probe.Stop();

        var data = Path.Combine(Path.GetTempPath(), $"regworkflow-postgres-{Guid.NewGuid():N}");
        var passwordFile = data + ".password";
        File.WriteAllText(passwordFile, Password);
        Run(
            "initdb",
            "-D",
            data,
            "-U",
            "regworkflow",
            "-A",
            "md5",
            "--pwfile",
            passwordFile,
            "-E",
            "UTF8",
            "--locale=C.UTF-8",
            "--no-sync"
        );
        File.Delete(passwordFile);
        File.AppendAllLines(
            Path.Combine(data, "postgresql.conf"),
            [
                $"port = {port}",
                "listen_addresses = '127.0.0.1'",
                "unix_socket_directories = ''",
                "fsync = off",
                "max_connections = 300",
            ]
        );
        Run("pg_ctl", "start", "-D", data, "-w", "-l", Path.Combine(data, "log"));
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            Run("pg_ctl", "stop", "-D", data, "-m", "immediate");
            Directory.Delete(data, recursive: true);
        };
        return port;
    }

    private static void Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(Path.Combine(Programs!, program), arguments)
        {
            WorkingDirectory = Path.GetTempPath(),
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // The server does not run as root; its package brings an account for it.
            UserName = Environment.IsPrivilegedProcess ? "postgres" : "",
        };
        using var process = Process.Start(start)!;
        process.WaitForExit();
        if (process.ExitCode != 0)
        {
            throw new InvalidOperationException($"{program} failed: {process.StandardError.ReadToEnd()}");
        }
    }

    private static string? FindPrograms() =>
        Directory.Exists("/usr/lib/postgresql")
            ? Directory
                .GetDirectories("/usr/lib/postgresql")
                .Select(version => Path.Combine(version, "bin"))
                .Where(programs => File.Exists(Path.Combine(programs, "initdb")))
                .Max(StringComparer.Ordinal)
            : null;
}
