using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Tables;

/// <summary>A row that is not blank. A column that it lacks reads as a blank cell.</summary>
public sealed class TableRow
{
    private readonly HeadedTable? _headings;

    internal TableRow(Table table, SampleRow source, HeadedTable? headings = null) =>
        (Table, Source, _headings) = (table, source, headings);

    /// <summary>The line of the text file or the row of the sheet, counted from 1.</summary>
    public int Line => Source.Line;

    /// <summary>The number of cells up to the last that is filled.</summary>
    public int Count => Source.Width;

    /// <summary>The start of the row on one line, fit to quote.</summary>
    public string Excerpt => Instruments.Excerpt.Of(Source.ToString(), 120);

    internal Table Table { get; }
    internal SampleRow Source { get; }

    public Cell this[int column] => new(this, column);

    public Cell this[Heading heading] => new(this, _headings?.ColumnOf(heading) ?? -1);

    internal string NameOf(int column) =>
        _headings?.Written.ElementAtOrDefault(column) is { Length: > 0 } heading ? $"\"{heading}\"" : $"{column + 1}";
}
