namespace RegWorkflow.Instruments.Series;

public enum ColumnKind
{
    Number,
    Text,

    /// <summary>Part of the time stamp.</summary>
    Time,

    /// <summary>In a long table, names what the row measures.</summary>
    Parameter,
}

/// <param name="Heading">As written, trimmed. A repeated one is told apart by its unit, its group or a number.</param>
/// <param name="Kind">Judged from the first rows; any column can be read either way.</param>
public sealed record SeriesColumn(int Index, string Heading, string? Unit, ColumnKind Kind)
{
    /// <summary>The heading of the column that seems to hold this one's status.</summary>
    public string? StatusHeading { get; init; }
}

/// <summary>A value cell: a number, a word such as "NoData" or "-999", a flagged number such as "12.3 C", or a blank.</summary>
/// <param name="Value">NaN when there is none.</param>
public readonly record struct Reading(double Value, string? Word);

/// <summary>A line below the headings that was not taken as data.</summary>
public sealed record SkippedRow(string Sheet, int Line, string Reason, string Text);
