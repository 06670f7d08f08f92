using System.Data.Common;
using Microsoft.EntityFrameworkCore.Storage;

namespace RegWorkflow.Application.Data;

/// <summary>Statements over whole tables, which may take long. No user's text belongs in them.</summary>
internal static class Sql
{
    public static string Name(string identifier) => $"\"{identifier.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    /// <summary>A command in the context's transaction, without a time limit.</summary>
    public static DbCommand Command(this RegWorkflowDb db, string sql)
    {
        var command = db.Database.GetDbConnection().CreateCommand();
        command.Transaction = db.Database.CurrentTransaction?.GetDbTransaction();
        command.CommandText = sql;
        command.CommandTimeout = 0;
        return command;
    }

    public static async Task RunAsync(this RegWorkflowDb db, string sql)
    {
        await using var command = db.Command(sql);
        await command.ExecuteNonQueryAsync();
    }
}
