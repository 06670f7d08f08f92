using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Operations;

namespace RegWorkflow.Web.Operations;

internal sealed class BackupCommand()
    : MaintenanceCommand<Backup>(
        "backup",
        "Write the whole installation into one file, also while it runs.",
        "The ZIP file to write."
    )
{
    protected override async Task<IReadOnlyList<string>> RunAsync(Backup useCase, string path)
    {
        var damage = await useCase.WriteAsync(path);
        Console.WriteLine($"Backed up to {Path.GetFullPath(path)}");
        return damage;
    }
}

internal sealed class RestoreCommand()
    : MaintenanceCommand<Restore>(
        "restore",
        "Restore a backup into a new or empty data folder, and verify it.",
        "The backup."
    )
{
    protected override async Task<IReadOnlyList<string>> RunAsync(Restore useCase, string path)
    {
        var report = await useCase.RunAsync(path);
        Console.WriteLine($"Restored {path}");
        return Tell(report);
    }
}

internal sealed class VerifyCommand()
    : MaintenanceCommand<Verification>("verify", "Check the database, the audit chain and every stored file.")
{
    protected override async Task<IReadOnlyList<string>> RunAsync(Verification useCase, string path) =>
        Tell(await useCase.RunAsync(Actor.System));
}

internal sealed class ExportCommand()
    : MaintenanceCommand<Export>(
        "export",
        "Write all records as JSON and CSV, with every stored file.",
        "The ZIP file to write."
    )
{
    protected override async Task<IReadOnlyList<string>> RunAsync(Export useCase, string path)
    {
        var problems = await useCase.WriteAsync(Actor.System, path);
        Console.WriteLine($"Exported to {Path.GetFullPath(path)}");
        return problems;
    }
}

internal sealed class MoveCommand()
    : MaintenanceCommand<MoveToPostgres>(
        "move",
        "Move from SQLite to the database that ConnectionStrings:PostgreSQL names."
    )
{
    protected override async Task<IReadOnlyList<string>> RunAsync(MoveToPostgres useCase, string path)
    {
        var report = await useCase.RunAsync();
        Console.WriteLine($"Moved to PostgreSQL. The old database is kept as {useCase.OldDatabaseFile}");
        return Tell(report);
    }
}
