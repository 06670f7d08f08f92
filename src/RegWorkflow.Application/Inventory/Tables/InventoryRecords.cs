using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

/// <summary>The records behind the emission statement, row by row.</summary>
public sealed class InventoryRecords(Database database, FileStore files)
{
    public async Task<RecordGrid> ListAsync(
        Actor actor,
        Guid facilityId,
        RecordTable table,
        RecordFilter filter,
        Paging paging
    )
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var names = await RecordNames.LoadAsync(db, facilityId);
        var records = (await table.LoadAsync(db, facilityId, RequireYear(filter.Year), filter.Year))
            .Where(record => filter.Month is null || (record as DatedRecord)?.On.Month == filter.Month)
            .Where(record =>
                (filter.About ?? []).All(id =>
                    record.Id == id || table.Columns.Any(column => id.Equals(column.Property.GetValue(record)))
                )
            )
            .OrderBy(record => (record as DatedRecord)?.On)
            .ThenBy(record => table.NameOf(record, names), StringComparer.OrdinalIgnoreCase)
            .ToList();
        var rows = records
            .Skip(paging.Skip)
            .Take(Math.Clamp(paging.Take, 1, Paging.Most))
            .Select(record => RowOf(table, record, names));
        return new(new([.. rows], records.Count), [.. table.Columns.Select(column => column.Choices(names))]);
    }

    /// <param name="read">The row as the user saw it; null for a new one.</param>
    /// <param name="year">The year of a month that is given by its name alone.</param>
    public async Task<RecordRow> SaveAsync(
        Actor actor,
        Guid facilityId,
        RecordTable table,
        IReadOnlyList<string> cells,
        RecordRow? read,
        int year
    )
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, facilityId, Permission.Manage);
        var row = await SaveAsync(work, facilityId, table, cells, read, year);
        await work.CommitHousekeepingAsync();
        return row;
    }

    /// <summary>Enters the rows that a gap offers, all or none.</summary>
    public async Task FillAsync(Actor actor, Guid facilityId, RecordGap gap)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, facilityId, Permission.Manage);
        foreach (var cells in gap.Rows)
        {
            await SaveAsync(work, facilityId, gap.Table, cells, null, work.Now.Year);
        }

        await work.CommitHousekeepingAsync();
    }

    public async Task RemoveAsync(Actor actor, Guid facilityId, RecordTable table, RecordRow read)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, facilityId, Permission.Manage);
        var names = await RecordNames.LoadAsync(work.Db, facilityId);
        var record = await RequireUnchangedAsync(work, facilityId, table, read, names);
        work.Db.Remove((object)record);
        work.Audit(
            facilityId,
            $"{table.Group}, {table.Title}: Removed {table.NameOf(record, names)}",
            details: Differences(table, null, read.Cells)
        );
        try
        {
            await work.CommitAsync();
        }
        catch (DbUpdateException)
        {
            throw new RefusedException(
                $"Other records refer to {table.NameOf(record, names)}, so it cannot be removed."
            );
        }
    }

    public async Task<RecordRow> AttachAsync(
        Actor actor,
        Guid facilityId,
        RecordTable table,
        RecordRow read,
        string fileName,
        Stream content
    )
    {
        await using (var db = database.Read())
        {
            await db.RequireAsync(actor, facilityId, Permission.Manage);
        }

        var paper = await files.SaveAsync(fileName, content);
        await using var work = await database.BeginAsync(actor);
        var names = await RecordNames.LoadAsync(work.Db, facilityId);
        var record = await RequireUnchangedAsync(work, facilityId, table, read, names);
        record.Paper = paper;
        work.Audit(
            facilityId,
            $"{table.Group}, {table.Title}: Attached {paper.Name} to {table.NameOf(record, names)}",
            details: $"SHA-256: {paper.Hash}"
        );
        await work.CommitAsync();
        return RowOf(table, record, names);
    }

    /// <summary>A row's attached file, or the one that it was imported from.</summary>
    public async Task<Download> OpenAsync(Actor actor, RecordTable table, Guid recordId, string hash)
    {
        await using var db = database.Read();
        var record = await table.FindAsync(db, recordId) ?? throw new NotAllowedException();
        await db.RequireAsync(actor, record.FacilityId, Permission.View);
        return files.Download(
            new[] { record.Paper, record.ImportedFrom }.FirstOrDefault(file => file?.Hash == hash)
                ?? throw new NotAllowedException()
        );
    }

    internal static int RequireYear(int year) =>
        DayText.IsInRange(year)
            ? year
            : throw new RefusedException($"{year} is not a year that can have records.", "year");

    internal static string Differences(RecordTable table, IReadOnlyList<string>? before, IReadOnlyList<string> after) =>
        string.Join(
            "; ",
            from column in table.Columns.Index()
            let old = before?[column.Index] ?? ""
            where old != after[column.Index]
            select $"{column.Item.Heading}: {(old.Length > 0 ? $"{old} → " : "")}{(after[column.Index] is "" ? "(empty)" : after[column.Index])}"
        );

    private static async Task<RecordRow> SaveAsync(
        Work work,
        Guid facilityId,
        RecordTable table,
        IReadOnlyList<string> cells,
        RecordRow? read,
        int year
    )
    {
        var names = await RecordNames.LoadAsync(work.Db, facilityId);
        var stored = read is null ? null : await RequireUnchangedAsync(work, facilityId, table, read, names);
        var record = table.Read(cells, facilityId, names, RequireYear(year), stored);
        var (name, saved) = (table.NameOf(record, names), table.CellsOf(record, names));
        if (read?.Cells.SequenceEqual(saved) == true)
        {
            return read;
        }

        var itsYear = (record as DatedRecord)?.On.Year ?? year;
        if (
            (await table.LoadAsync(work.Db, facilityId, itsYear, itsYear)).Exists(other =>
                other.Id != record.Id && table.NameOf(other, names).Equals(name, StringComparison.OrdinalIgnoreCase)
            )
        )
        {
            throw new RefusedException($"There is a row for {name} already.");
        }

        (record.ImportedFrom, record.ImportedLine) = (null, null);
        if (stored is null)
        {
            work.Db.Add((object)record);
        }

        work.Audit(
            facilityId,
            $"{table.Group}, {table.Title}: {(stored is null ? "Added" : "Changed")} {name}",
            details: Differences(table, read?.Cells, saved)
        );
        await work.Db.SaveChangesAsync();
        return RowOf(table, record, names);
    }

    private static RecordRow RowOf(RecordTable table, InventoryRecord record, RecordNames names) =>
        new(
            record.Id,
            table.CellsOf(record, names),
            [.. RecordFlags.Of(record, names)],
            record.Paper,
            record.ImportedFrom,
            record.ImportedLine
        );

    private static async Task<InventoryRecord> RequireUnchangedAsync(
        Work work,
        Guid facilityId,
        RecordTable table,
        RecordRow read,
        RecordNames names
    ) =>
        await table.FindAsync(work.Db, read.Id) is not { } stored || stored.FacilityId != facilityId
            ? throw new ConflictException("Someone else has removed this row.")
        : table.CellsOf(stored, names) is var now && !now.SequenceEqual(read.Cells)
            ? throw new ConflictException(
                $"Someone else changed this row while you were editing it ({Differences(table, read.Cells, now)}). Reload the page to go on."
            )
        : stored;
}
