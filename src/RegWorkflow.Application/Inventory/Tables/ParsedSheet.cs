using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Inventory;

/// <summary>A sheet whose file has been read, which is slow and needs no database.</summary>
internal sealed class ParsedSheet
{
    private const int MostRows = 50_000;

    private readonly List<SheetRow> _rows;
    private readonly List<string> _warnings;

    public ParsedSheet(RecordSheet sheet)
    {
        Sheet = sheet;
        var reader = new SheetRows(sheet.Table, sheet.Given, InventoryRecords.RequireYear(sheet.Year));
        _rows =
            sheet.Content.Length > RecordSheet.LargestFile
                ? throw new RefusedException(
                    $"{sheet.FileName} is larger than {RecordSheet.LargestFile / 1024 / 1024} MB, the limit for records."
                )
                : reader.Read(TableFile.Read(new MemoryStream(sheet.Content.ToArray())));
        if (_rows.Count > MostRows)
        {
            throw new RefusedException($"It has more than {MostRows:N0} rows, the limit for one import.");
        }

        _warnings = [.. reader.Warnings];
        var figure = sheet.Table.Columns.ToList().FindIndex(SheetRows.IsFigure);
        if (sheet.Table.IsMonthly && _rows.RemoveAll(row => row.Cells[figure] is "") is > 0 and var empty)
        {
            _warnings.Add($"Months without a figure stay empty, which is not zero. The sheet has {empty}.");
        }
    }

    public RecordSheet Sheet { get; }

    /// <summary>New records at each call, by name.</summary>
    public (Dictionary<string, (InventoryRecord Record, SheetRow Row)> Incoming, List<string> Warnings) Records(
        Guid facilityId,
        RecordNames names
    )
    {
        List<string> warnings = [.. _warnings];
        Dictionary<string, (InventoryRecord Record, SheetRow Row)> incoming = new(StringComparer.OrdinalIgnoreCase);
        foreach (var row in _rows)
        {
            var record = ReadRow(row, facilityId, names);
            var name = Sheet.Table.NameOf(record, names);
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

    private InventoryRecord ReadRow(SheetRow row, Guid facilityId, RecordNames names)
    {
        try
        {
            var record = Sheet.Table.Read([.. row.Cells.Select(cell => cell ?? "")], facilityId, names, Sheet.Year);
            SheetUnits.RequireThatOfFuel(Sheet.Table, record, row, names);
            return record;
        }
        catch (RefusedException wrong)
        {
            throw new RefusedException($"Line {row.Line}: {wrong.Message}", wrong.Field);
        }
    }
}
