using System.Globalization;
using DuckDB.NET.Data;

namespace RegWorkflow.Benchmarks.Importing;

/// <summary>DuckDB with its defaults: it works out the file's layout too, and uses every core.</summary>
internal sealed class DuckDbContender : IContender
{
    public string Name => "DuckDB";

    public async Task<double> AverageAsync(string file, Meter meter)
    {
        await using var connection = await OpenAsync(":memory:");
        var averages = string.Join(", ", MinuteFile.Headings.Select(heading => $"avg({heading}) AS {heading}"));
        await meter.TimeAsync(() =>
            RunAsync(
                connection,
                $"CREATE TABLE hours AS SELECT date_trunc('hour', Timestamp) AS hour, {averages} FROM {Source(file)} GROUP BY hour"
            )
        );
        return await SumAsync(connection, "hours");
    }

    public async Task<double> StoreAsync(string file, string emptyFolder, Meter meter)
    {
        await using var connection = await OpenAsync(Path.Combine(emptyFolder, "minutes.duckdb"));
        await meter.TimeAsync(() => RunAsync(connection, $"CREATE TABLE minutes AS FROM {Source(file)}; CHECKPOINT"));
        return await SumAsync(connection, "minutes");
    }

    private static string Source(string file) => $"read_csv('{file.Replace("'", "''", StringComparison.Ordinal)}')";

    private static async Task<DuckDBConnection> OpenAsync(string database)
    {
        var connection = new DuckDBConnection($"Data Source={database}");
        await connection.OpenAsync();
        return connection;
    }

    private static async Task<double> SumAsync(DuckDBConnection connection, string table) =>
        Convert.ToDouble(
            await RunAsync(
                connection,
                $"SELECT {string.Join(" + ", MinuteFile.Headings.Select(heading => $"sum({heading}::DOUBLE)"))} FROM {table}"
            ),
            CultureInfo.InvariantCulture
        );

    private static async Task<object?> RunAsync(DuckDBConnection connection, string sql)
    {
        await using var command = connection.CreateCommand();
        command.CommandText = sql;
        return await command.ExecuteScalarAsync();
    }
}
