namespace RegWorkflow.Instruments.Series;

/// <summary>What the user knows and the file may not say. All of it is optional.</summary>
public sealed record SeriesOptions
{
    public DateOrder? DateOrder { get; init; }

    /// <summary>The heading of the column to take the date from, when there are several.</summary>
    public string? TimeColumn { get; init; }

    /// <summary>The one sheet or archive member to read.</summary>
    public string? Sheet { get; init; }

    /// <summary>The first row's date, for stamps that lack the date or the year.</summary>
    public DateOnly? StartDate { get; init; }

    /// <summary>Searched for a date when the stamps and the lines above them lack one.</summary>
    public string? FileName { get; init; }

    /// <summary>The last resort for a missing year: the data are taken to be of the twelve months up to this day.</summary>
    public DateOnly? Today { get; init; }

    /// <summary>Numbers that stand for "no reading", besides -999, -9999 and their like.</summary>
    public IReadOnlyList<double> MissingCodes { get; init; } = [];
}
