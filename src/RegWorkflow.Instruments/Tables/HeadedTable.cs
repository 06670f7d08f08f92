using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Tables;

/// <summary>The records under a row of headings, without units rows, repeated headings, comments and totals.</summary>
public sealed class HeadedTable
{
    private readonly HeaderMatch _header;

    internal HeadedTable(HeaderMatch header, List<string> warnings)
    {
        _header = header;
        var below = header.Table.Rows.Skip(header.FirstDataRow).Select(row => row.Source).ToList();
        var units = below.Count > 0 && HeaderMatch.IsUnitsRow(below[0]) ? below[0] : null;
        Written =
        [
            .. header.Written.Select(
                (text, column) =>
                    units?[column] is { Length: > 0 } unit ? $"{text} ({unit.Trim('(', ')', '[', ']')})" : text
            ),
        ];
        Above = [.. header.Table.Rows.TakeWhile(row => row != header.Row)];
        warnings.AddRange(
            header.Rivals.Select(rival =>
                $"Both \"{Written[ColumnOf(rival.Heading)]}\" and \"{Written[rival.Column]}\" could be {rival.Heading.Name}. The first was taken."
            )
        );

        var rows = new List<TableRow>();
        foreach (var row in below.Where(row => !Repeats(row, header.Row.Source) && !Repeats(row, units)))
        {
            if (IsSummaryOrComment(row))
            {
                warnings.Add($"Line {row.Line} was left out as a total or a comment: {Excerpt.Of(row.ToString())}");
            }
            else
            {
                rows.Add(new(header.Table, row, this));
            }
        }

        Rows = rows;
    }

    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>Title rows and whatever else stands above the headings.</summary>
    public IReadOnlyList<TableRow> Above { get; }

    /// <summary>Every column's heading as written, with the unit from a units row added in brackets.</summary>
    public IReadOnlyList<string> Written { get; }

    /// <summary>The order in which dates have been read; null while none needed one.</summary>
    public DateOrder? DateOrder => _header.Table.Order;

    /// <summary>The sheet's name; empty for a plain text file.</summary>
    public string Name => _header.Table.Name;

    /// <summary>A heading as a cell, for one that is a date.</summary>
    public Cell HeadingCell(int column) => _header.Table.Rows[_header.FirstDataRow - 1][column];

    public bool Has(Heading heading) => _header.Columns.ContainsKey(heading);

    /// <summary>The heading's place in <see cref="Written"/>, or -1.</summary>
    public int ColumnOf(Heading heading) => _header.Columns.GetValueOrDefault(heading, -1);

    /// <summary>The unit that the file gives for a column, such as "lb/MMBtu".</summary>
    public string? UnitOf(int column) => column < 0 ? null : Units.InHeading(Written[column]);

    private static bool Repeats(SampleRow row, SampleRow? heading) =>
        heading is not null
        && row.Cells.Take(row.Width).SequenceEqual(heading.Cells.Take(heading.Width), StringComparer.OrdinalIgnoreCase);

    private static bool IsSummaryOrComment(SampleRow row)
    {
        var first = row.Cells.First(cell => cell.Length > 0);
        return first.StartsWith("# ", StringComparison.Ordinal)
            || (Headings.Words(first) is [_, .., "total" or "totals" or "subtotal"] && row.CountOf(CellKind.Text) < 3)
            || Headings.Key(first)
                is "total"
                    or "totals"
                    or "grandtotal"
                    or "subtotal"
                    or "ytd"
                    or "sum"
                    or "average"
                    or "averages"
                    or "avg"
                    or "mean";
    }
}
