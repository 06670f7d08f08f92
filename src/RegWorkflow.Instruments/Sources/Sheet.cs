namespace RegWorkflow.Instruments.Sources;

/// <summary>A text file, a member of an archive or a worksheet. It can be read again, but by one reader at a time.</summary>
/// <param name="Name">Empty for a plain text file.</param>
internal sealed record Sheet(string Name, Func<RowSource> Open)
{
    public bool IsWorksheet { get; init; }

    /// <summary>All the sheets or, given a name, that one.</summary>
    public static IReadOnlyList<Sheet> Named(IReadOnlyList<Sheet> sheets, string? name) =>
        name is null ? sheets
        : sheets.FirstOrDefault(sheet => sheet.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { } named
            ? [named]
        : throw new UnreadableFileException($"The file has no sheet named \"{name}\".");

    /// <summary>The first rows that are not blank, up to either bound.</summary>
    public List<SampleRow> Sample(int maxRows, int maxCells, out char delimiter)
    {
        using var source = Open();
        delimiter = source.Delimiter;
        var rows = new List<SampleRow>();
        for (var cells = 0; rows.Count < maxRows && cells <= maxCells && source.Read(); )
        {
            if (
                !source.IsBlank
                && !(source.Line == 1 && source[0].StartsWith("sep=", StringComparison.OrdinalIgnoreCase))
            )
            {
                rows.Add(source.Copy());
                cells += source.Count;
            }
        }

        return rows;
    }
}
