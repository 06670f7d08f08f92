using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Tables;

/// <summary>One sheet or text file, with all its rows that are not blank.</summary>
public sealed class Table
{
    private readonly DateOrder? _givenOrder;
    private readonly List<string> _warnings;
    private DateOrder? _order;

    internal Table(string name, List<SampleRow> rows, char delimiter, DateOrder? dateOrder, List<string> warnings)
    {
        (Name, _givenOrder, _warnings) = (name, dateOrder, warnings);
        Rows = [.. rows.Select(row => new TableRow(this, row))];
        Marks = new(rows, delimiter);
        if (Marks.Warning is { } warning)
        {
            warnings.Add(warning);
        }
    }

    /// <summary>The sheet's or archive member's name; empty for a plain text file.</summary>
    public string Name { get; }
    public IReadOnlyList<TableRow> Rows { get; }

    /// <summary>Null until a date has been read to which an order applies.</summary>
    internal DateOrder? Order => _order;

    internal DecimalMarks Marks { get; }

    /// <summary>Settled when the first date is read that needs it, so that a table without one draws no warning.</summary>
    internal DateOrder OrderOf(Stamp stamp) =>
        stamp.DependsOnOrder ? _order ??= _givenOrder ?? SettleOrder() : DateOrder.MonthFirst;

    private DateOrder SettleOrder()
    {
        var evidence = new DateOrderEvidence();
        foreach (var text in Rows.SelectMany(row => row.Source.Cells))
        {
            if (StampParser.TryParse(text, out var stamp) && !stamp.LacksYear)
            {
                evidence.Add(text, stamp, stamp.Time);
            }
        }

        var (order, warning) = evidence.Settle();
        if (warning is not null)
        {
            _warnings.Add(warning);
        }

        return order;
    }
}
