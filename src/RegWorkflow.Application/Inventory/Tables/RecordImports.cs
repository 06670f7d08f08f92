using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Inventory;

/// <summary>A spreadsheet or pasted text for one table.</summary>
/// <param name="Year">The year of months that are given by their names alone.</param>
public sealed record RecordSheet(RecordTable Table, string FileName, ReadOnlyMemory<byte> Content, int Year)
{
    public const int LargestFile = 20 * 1024 * 1024;

    /// <summary>By column label: the value for rows that give none, as on a sheet that is all about one boiler.</summary>
    public IReadOnlyDictionary<string, string> Given { get; init; } = new Dictionary<string, string>();
}

/// <param name="Added">The cells of each new row.</param>
/// <param name="Changed">For each stored row that the sheet overwrites, what changes.</param>
public sealed record RecordImport(
    IReadOnlyList<IReadOnlyList<string>> Added,
    IReadOnlyList<string> Changed,
    int Unchanged,
    IReadOnlyList<string> Warnings
);

/// <summary>Takes a sheet whole or not at all. A row whose key is stored already replaces that, so a repeat adds nothing.</summary>
public sealed class RecordImports(Database database, FileStore files)
{
    public async Task<RecordImport> PreviewAsync(Actor actor, Guid facilityId, RecordSheet sheet) =>
        (await RehearseAsync(actor, facilityId, sheet)).Import;

    public async Task<RecordImport> ImportAsync(Actor actor, Guid facilityId, RecordSheet sheet)
    {
        // A sheet that is refused leaves no file behind, and reading it keeps no other writer waiting.
        var (parsed, _) = await RehearseAsync(actor, facilityId, sheet);
        var file = await files.SaveAsync(sheet.FileName, sheet.Content.ToArray());
        await using var work = await database.BeginAsync(actor);
        var (import, added) = await MergeAsync(work.Db, facilityId, parsed, file);
        work.Db.AddRange(added.Cast<object>());
        work.Audit(
            facilityId,
            $"{sheet.Table.Group}, {sheet.Table.Title}: Imported {file.Name}, adding {import.Added.Count} rows and changing {import.Changed.Count}",
            details: string.Join('\n', import.Changed.Prepend($"SHA-256: {file.Hash}"))
        );
        await work.CommitAsync();
        return import;
    }

    private async Task<(ParsedSheet Parsed, RecordImport Import)> RehearseAsync(
        Actor actor,
        Guid facilityId,
        RecordSheet sheet
    )
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.Manage);
        var parsed = new ParsedSheet(sheet);
        return (parsed, (await MergeAsync(db, facilityId, parsed, file: null)).Import);
    }

    private static async Task<(RecordImport Import, List<InventoryRecord> Added)> MergeAsync(
        RegWorkflowDb db,
        Guid facilityId,
        ParsedSheet parsed,
        StoredFile? file
    )
    {
        var sheet = parsed.Sheet;
        var (table, names) = (sheet.Table, await RecordNames.LoadAsync(db, facilityId));
        var (incoming, warnings) = parsed.Records(facilityId, names);
        var years = incoming.Values.Select(row => (row.Record as DatedRecord)?.On.Year ?? sheet.Year).ToList();
        var stored = (await table.LoadAsync(db, facilityId, years.Min(), years.Max())).ToLookup(
            record => table.NameOf(record, names),
            StringComparer.OrdinalIgnoreCase
        );
        List<InventoryRecord> added = [];
        List<string> changed = [];
        foreach (var (name, (record, row)) in incoming)
        {
            var target = stored[name].FirstOrDefault();
            if (target is null)
            {
                added.Add(target = record);
            }
            else
            {
                // A column that the sheet lacks keeps what is stored.
                var before = table.CellsOf(target, names);
                List<string> after =
                [
                    .. table
                        .CellsOf(record, names)
                        .Select((cell, index) => row.Cells[index] is null ? before[index] : cell),
                ];
                if (before.SequenceEqual(after))
                {
                    continue;
                }

                changed.Add($"{name}: {InventoryRecords.Differences(table, before, after)}");
                table.Read(after, facilityId, names, sheet.Year, target);
            }

            (target.ImportedFrom, target.ImportedLine) = (file, row.Line);
        }

        return (
            new(
                [.. added.Select(record => table.CellsOf(record, names))],
                changed,
                incoming.Count - added.Count - changed.Count,
                warnings
            ),
            added
        );
    }
}
