namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>A column of a file or, in a long table, one parameter's share of it.</summary>
/// <param name="Count">The cells that hold a number.</param>
/// <param name="StatusHeading">The column that seems to hold its status.</param>
public sealed record FileSeries(
    string Name,
    string Heading,
    string? Parameter,
    string? Unit,
    int Count,
    double? Mean,
    string? StatusHeading
)
{
    /// <summary>A status column is taken to speak of monitors: a device's signals are read whatever it says.</summary>
    public ColumnMapping SendTo(ImportTarget target) =>
        new(Heading, target.Channel)
        {
            Parameter = Parameter,
            StatusHeading = target.Monitor is null ? null : StatusHeading,
        };
}

/// <summary>What there is to map in a file.</summary>
/// <param name="Suggested">The mapping that was given, with the columns that could be told by their headings.</param>
public sealed record FileSurvey(ImportMapping Suggested, IReadOnlyList<string> Headings)
{
    public IReadOnlyList<FileSeries> Series { get; init; } = [];

    /// <summary>The sheets or archive members.</summary>
    public IReadOnlyList<string> Sheets { get; init; } = [];

    /// <summary>The columns from which the time was taken.</summary>
    public IReadOnlyList<string> TimeHeadings { get; init; } = [];

    /// <summary>The usual step between the stamps.</summary>
    public TimeSpan? Step { get; init; }

    /// <summary>The earliest and the latest stamp, as written.</summary>
    public (DateTime First, DateTime Last)? Stamps { get; init; }

    /// <summary>The offset from UTC that the last stamp states.</summary>
    public TimeSpan? Offset { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>True when the file has every column that a mapping names.</summary>
    public bool Fits(ImportMapping mapping) =>
        mapping.Kind == Suggested.Kind
        && mapping.Records.Fields.Values.All(Headings.Contains)
        && mapping.Columns.All(column =>
            Series.Any(series => series.Heading == column.Heading && series.Parameter == column.Parameter)
            && (column.StatusHeading is null || Headings.Contains(column.StatusHeading))
        );
}
