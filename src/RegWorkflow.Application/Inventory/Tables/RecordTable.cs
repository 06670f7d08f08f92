using System.Reflection;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Inventory;

/// <summary>One kind of record, as a grid and as a spreadsheet.</summary>
public abstract class RecordTable
{
    private protected RecordTable(Type type)
    {
        RecordType = type;
        Columns =
        [
            .. from property in type.GetProperties()
            let marked = property.GetCustomAttribute<ColumnAttribute>()
            where marked is not null
            orderby property.Name != nameof(DatedRecord.On), property.MetadataToken
            select new RecordColumn(property, marked),
        ];
    }

    /// <summary>Its name in addresses.</summary>
    public required string Key { get; init; }

    public required string Title { get; init; }

    public required string Group { get; init; }

    public required string Help { get; init; }

    /// <summary>What the file that can be attached to a row is called; null where there is none to attach.</summary>
    public string? Paper { get; init; }

    public IReadOnlyList<RecordColumn> Columns { get; }

    /// <summary>True where it is kept year by year.</summary>
    public bool IsDated => RecordType.IsAssignableTo(typeof(DatedRecord));

    internal Type RecordType { get; }

    public bool IsMonthly => IsDated && Columns[0].Kind == CellKind.Month;

    /// <summary>Its grid, narrowed to the rows that are, or name, all of these things.</summary>
    public string Link(int year, DateOnly? month = null, params Guid[] about) =>
        $"emissions/{Key}?year={year}{(month is { } only ? $"&month={only.Month}" : "")}{string.Concat(about.Select(id => $"&about={id}"))}";

    internal InventoryRecord Read(
        IReadOnlyList<string> cells,
        Guid facilityId,
        RecordNames names,
        int year,
        InventoryRecord? into = null
    )
    {
        if (cells.Count != Columns.Count)
        {
            throw new RefusedException($"A row of “{Title}” has {Columns.Count} cells, not {cells.Count}.");
        }

        var record = into ?? (InventoryRecord)Activator.CreateInstance(RecordType)!;
        record.FacilityId = facilityId;
        foreach (var (column, cell) in Columns.Zip(cells))
        {
            column.Set(record, cell, names, year);
        }

        record.Check();
        return record;
    }

    internal IReadOnlyList<string> CellsOf(InventoryRecord record, RecordNames names) =>
        [.. Columns.Select(column => column.Show(record, names))];

    /// <summary>Its key columns in words, such as "Mar 2026, Boiler 1, Natural gas".</summary>
    internal string NameOf(InventoryRecord record, RecordNames names) =>
        string.Join(
            ", ",
            Columns
                .Where(column => column.Marked.IsKey)
                .Select(column => column.Show(record, names))
                .Where(cell => cell.Length > 0)
        );

    /// <summary>All of a table, or of a dated one these years.</summary>
    internal abstract Task<List<InventoryRecord>> LoadAsync(
        RegWorkflowDb db,
        Guid facilityId,
        int firstYear,
        int lastYear
    );

    internal abstract Task<InventoryRecord?> FindAsync(RegWorkflowDb db, Guid id);
}

internal sealed class RecordTable<T>() : RecordTable(typeof(T))
    where T : InventoryRecord
{
    internal override async Task<List<InventoryRecord>> LoadAsync(
        RegWorkflowDb db,
        Guid facilityId,
        int firstYear,
        int lastYear
    )
    {
        var (first, last) = (new DateOnly(firstYear, 1, 1), new DateOnly(lastYear, 12, 31));
        var records = db.Set<T>().Where(record => record.FacilityId == facilityId);
        return
        [
            .. await (
                IsDated
                    ? records.Where(r =>
                        EF.Property<DateOnly>(r, nameof(DatedRecord.On)) >= first
                        && EF.Property<DateOnly>(r, nameof(DatedRecord.On)) <= last
                    )
                    : records
            ).ToListAsync(),
        ];
    }

    internal override async Task<InventoryRecord?> FindAsync(RegWorkflowDb db, Guid id) =>
        await db.Set<T>().FindAsync(id);
}
