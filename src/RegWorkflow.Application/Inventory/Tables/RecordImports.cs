using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Instruments.Tables;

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
    public const int MostRows = 50_000;

    public async Task<RecordImport> PreviewAsync(Actor actor, Guid facilityId, RecordSheet sheet)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.Manage);
        return (await MergeAsync(db, facilityId, sheet, file: null)).Import;
    }

    public async Task<RecordImport> ImportAsync(Actor actor, Guid facilityId, RecordSheet sheet)
    {
        await PreviewAsync(actor, facilityId, sheet);
        var file = await files.SaveAsync(sheet.FileName, sheet.Content.ToArray());
        await using var work = await database.BeginAsync(actor);
        var (import, added) = await MergeAsync(work.Db, facilityId, sheet, file);
        work.Db.AddRange(added.Cast<object>());
        work.Audit(
            facilityId,
            $"{sheet.Table.Group}, {sheet.Table.Title}: Imported {file.Name}, adding {import.Added.Count} rows and changing {import.Changed.Count}",
            details: string.Join('\n', import.Changed.Prepend($"SHA-256: {file.Hash}"))
        );
        await work.CommitAsync();
        return import;
    }

    private static async Task<(RecordImport Import, List<InventoryRecord> Added)> MergeAsync(
        RegWorkflowDb db,
        Guid facilityId,
        RecordSheet sheet,
        StoredFile? file
    )
    {
        var (table, names) = (sheet.Table, await RecordNames.LoadAsync(db, facilityId));
        var (incoming, warnings) = Read(sheet, facilityId, names);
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

    private static (Dictionary<string, (InventoryRecord Record, SheetRow Row)>, List<string> Warnings) Read(
        RecordSheet sheet,
        Guid facilityId,
        RecordNames names
    )
    {
        var reader = new SheetRows(sheet.Table, sheet.Given, InventoryRecords.RequireYear(sheet.Year));
        var rows =
            sheet.Content.Length > RecordSheet.LargestFile
                ? throw new RefusedException(
                    $"{sheet.FileName} is larger than {RecordSheet.LargestFile / 1024 / 1024} MB, the limit for records."
                )
                : reader.Read(TableFile.Read(new MemoryStream(sheet.Content.ToArray())));
        if (rows.Count > MostRows)
        {
            throw new RefusedException($"It has more than {MostRows:N0} rows, the limit for one import.");
        }

        List<string> warnings = [.. reader.Warnings];
        var figure = sheet
            .Table.Columns.ToList()
            .FindIndex(column => column.Property.Name == nameof(FuelBurned.Quantity));
        if (sheet.Table.IsMonthly && rows.RemoveAll(row => row.Cells[figure] is "") is > 0 and var empty)
        {
            warnings.Add($"Months without a figure stay empty, which is not zero. The sheet has {empty}.");
        }

        Dictionary<string, (InventoryRecord Record, SheetRow Row)> incoming = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in rows)
        {
            var record = ReadRow(sheet, row, facilityId, names);
            var name = sheet.Table.NameOf(record, names);
            if (incoming.TryAdd(name, (record, row)))
            {
                continue;
            }

            var (first, firstRow) = incoming[name];
            var total =
                first is DailyUse earlier && record is DailyUse more && earlier.Unit == more.Unit
                    ? earlier.Quantity += more.Quantity
                    : throw new RefusedException($"Lines {firstRow.Line} and {row.Line} are both for {name}.");
            warnings.Add($"Line {row.Line} is added to line {firstRow.Line}, making {total:0.####} for {name}.");
        }

        return incoming.Count > 0
            ? (incoming, warnings)
            : throw new RefusedException("There are no rows under the headings.");
    }

    private static InventoryRecord ReadRow(RecordSheet sheet, SheetRow row, Guid facilityId, RecordNames names)
    {
        try
        {
            return sheet.Table.Read([.. row.Cells.Select(cell => cell ?? "")], facilityId, names, sheet.Year);
        }
        catch (RefusedException wrong)
        {
            throw new RefusedException($"Line {row.Line}: {wrong.Message}", wrong.Field);
        }
    }
}
