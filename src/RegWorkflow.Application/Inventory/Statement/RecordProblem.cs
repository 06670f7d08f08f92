namespace RegWorkflow.Application.Inventory;

/// <summary>Something in a year's records that keeps a figure from being worked out.</summary>
/// <param name="Link">Where it is mended.</param>
public sealed record RecordProblem(string Text, string Link)
{
    /// <summary>Where months were left empty: the rows that would say the likeliest thing about them, if the user confirms it.</summary>
    public RecordGap? Gap { get; init; }

    /// <summary>True where the figure stands, but deserves a look.</summary>
    public bool IsWarning { get; init; }
}

public sealed record RecordGap(string Offer, RecordTable Table, IReadOnlyList<IReadOnlyList<string>> Rows)
{
    internal static RecordGap Of<T>(string offer, IEnumerable<T> records, RecordNames names)
        where T : InventoryRecord =>
        new(offer, RecordTables.Of<T>(), [.. records.Select(record => RecordTables.Of<T>().CellsOf(record, names))]);
}
