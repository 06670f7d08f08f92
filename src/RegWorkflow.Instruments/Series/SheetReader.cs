using System.Runtime.CompilerServices;
using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Series.Layouts;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series;

/// <summary>Walks the data rows of one sheet, setting aside every line that is not one.</summary>
internal sealed class SheetReader(Layout layout, DateOrder order, SkipList skipped) : IDisposable
{
    private const int LongestBareFlag = 4;

    private readonly Clock _clock = new(layout.Plan, order);
    private readonly int _width = Math.Max(layout.Columns.Length, layout.Template.Count);

    private readonly bool _hashMarksComments = !layout.Template[0].StartsWith('#');

    // Set once the headings have come again in another order.
    private int[]? _order;
    private int _orderWidth;
    private bool _isOtherTable;
    private DateTime? _sectionDay = layout.Plan.Reference;

    public Layout Layout => layout;
    public RowSource Row { get; } = layout.Sheet.Open();
    public DateTime Time { get; private set; }
    public TimeSpan? Offset => _clock.Offset;

    /// <summary>What the line above this part of the sheet says that it is of.</summary>
    public string? Section { get; private set; } = layout.Section;
    public bool IsTruncated { get; private set; }
    public int ShortRows { get; private set; }

    /// <summary>Rows with text beyond the last column, which may be a flag.</summary>
    public int UnreadTails { get; private set; }
    public List<string> Warnings { get; } = [];

    private bool IsCommentedOut
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Row[0] is ['#', ' ' or (>= '0' and <= '9'), ..] && _hashMarksComments;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Read()
    {
        while (Row.Read())
        {
            if (Row.Line > ReadingLimits.SeriesRows)
            {
                throw ReadingLimits.Exceeded("The file has", ReadingLimits.SeriesRows, "rows");
            }

            if (Row.Line < layout.FirstLine)
            {
                continue;
            }

            if (
                _order is null
                && Row.Count == layout.Template.Count
                && layout.ArrayId is null
                && !Row.IsUnterminated
                && !IsCommentedOut
                && _clock.Read(Row) is { } time
                && (FollowsOn(time) || !IsAboutTheReport(Row.Copy()))
            )
            {
                Time = time;
                return true;
            }

            if (!Row.IsBlank && ReadUnusual())
            {
                return true;
            }
        }

        return false;
    }

    public void Dispose() => Row.Dispose();

    private bool ReadUnusual()
    {
        JoinFlags();
        var written = Row.Copy();
        if (BeginsSection(written))
        {
            return false;
        }

        if (layout.HeadingLines.Contains(written.ToString()) && written.ToString() != layout.Headings.Row?.ToString())
        {
            return false;
        }

        if (
            written.CountOf(CellKind.Number) * 3 < written.Filled
            && DataBlock.IsTimeHeading(written)
            && AdoptHeadings(written)
        )
        {
            return false;
        }

        var aside =
            _isOtherTable ? "of a table with other columns"
            : IsCommentedOut ? "a comment"
            : written.Typed > 0 && IsAboutTheReport(written) ? "a note, with no readings"
            : null;
        if (aside is not null)
        {
            skipped.Add(layout.Sheet.Name, written, aside);
            return false;
        }

        var fault = Misfit(written);
        if (_order is not null)
        {
            Row.Rearrange(_order);
        }

        if (_clock.Read(Row) is not { } time)
        {
            IsTruncated |=
                Row.IsUnterminated
                && layout.IsEven
                && written.Count < layout.Template.Count
                && written[0] is [>= '0' and <= '9', ..]
                && layout.Template.Kind(0) > CellKind.Text;
            fault = "no valid date and time";
        }
        else if (fault is null)
        {
            UnreadTails += written.Width > _width && _order is null ? 1 : 0;
            Time = time;
            return true;
        }

        skipped.Add(layout.Sheet.Name, written, fault);
        return false;
    }

    /// <summary>Spares the usual row a closer look.</summary>
    private bool FollowsOn(DateTime time) => (ulong)(time.Ticks - Time.Ticks) <= TimeSpan.TicksPerHour;

    private bool IsAboutTheReport(SampleRow row) =>
        (StrayStamps.IsCaptioned(row) && !StrayStamps.IsCaptioned(layout.Template))
        || layout.HeadingLines.Contains(row.ToString());

    private bool BeginsSection(SampleRow row)
    {
        if (Section is not null && Sections.ParameterIn(row) is { } parameter)
        {
            Section = parameter;
            return true;
        }

        if (ReferenceDate.NextDay(layout.Plan, row) is { } day)
        {
            // The heading of a later page repeats the first day's date, also once the times have passed midnight.
            if (day != _sectionDay)
            {
                _clock.BeginDay((_sectionDay = day).Value);
            }

            return true;
        }

        return false;
    }

    /// <summary>Between blanks, the flag of "10.5 C" makes a cell of its own in the few rows that have one.</summary>
    private void JoinFlags()
    {
        for (
            var column = 0;
            Row.Delimiter == ' ' && Row.Count > layout.Template.Count && column + 1 < Row.Count;
            column++
        )
        {
            var flag = Row[column + 1];
            var isSpare = layout.Template.Kind(column + 1) == CellKind.Number || column + 1 == layout.Columns.Length;
            if (
                isSpare
                && layout.Template.Kind(column) == CellKind.Number
                && NumberText.IsNumber(Row[column])
                && flag.Length <= LongestBareFlag
                && StatusWords.IsFlag(flag)
                && !StatusWords.CouldBeMissing(flag)
            )
            {
                Row.JoinWithNext(column);
            }
        }
    }

    /// <summary>Why the cells of a row cannot be trusted to be in their columns, if so.</summary>
    private string? Misfit(SampleRow row)
    {
        var (usual, widest) = _order is null ? (layout.Template.Count, _width) : (_orderWidth, _orderWidth);
        if (layout.ArrayId is { } id && row[0] != id)
        {
            return $"not of array {id}";
        }

        var stopsShort =
            row.Count < usual
            || (
                _order is null
                && row.Count == usual
                && row.Kind(usual - 1) != CellKind.Text
                && Layout.DecimalsOf(row[usual - 1]) < layout.LastDecimals
            );
        if (
            stopsShort
            && layout.IsEven
            && Row.IsUnterminated
            && row.Typed > 0
            && row.Kind(layout.Plan.Date) == layout.Template.Kind(layout.Plan.Date)
        )
        {
            IsTruncated = true;
            return "cut off in the middle";
        }

        if (row.Count < usual && Row.Delimiter == ' ')
        {
            return _order is null && PlaceByPosition(row) ? null : $"{row.Count} cells for {usual} columns";
        }

        ShortRows +=
            row.Count < usual
            && layout.IsEven
            && row.Typed > 1
            && row.Kind(layout.Plan.Date) == layout.Template.Kind(layout.Plan.Date)
                ? 1
                : 0;
        return Enumerable.Range(widest, Math.Max(0, row.Count - widest)).Any(column => row.Kind(column) > CellKind.Text)
            ? $"{row.Count} cells for {usual} columns"
            : null;
    }

    /// <summary>Between blanks an empty cell leaves no trace, except in fixed-width lines, where the others keep their place.</summary>
    private bool PlaceByPosition(SampleRow row)
    {
        var places = layout.Template.Extents;
        var order = places
            .Select(place =>
                Enumerable.Range(0, row.Count).FirstOrDefault(cell => Aligned(row.Extents[cell], place), -1)
            )
            .ToArray();
        var padded = places.Zip(places.Skip(1)).Any(pair => pair.Second.Start.Value - pair.First.End.Value > 1);
        if (!padded || !order.Where(cell => cell >= 0).SequenceEqual(Enumerable.Range(0, row.Count)))
        {
            return false;
        }

        Row.Rearrange(order);
        return true;
    }

    private static bool Aligned(Range cell, Range place) =>
        cell.Start.Equals(place.Start) || cell.End.Equals(place.End);

    /// <summary>Files that were joined, or a logger whose program changed: the columns are found again by name.</summary>
    private bool AdoptHeadings(SampleRow row)
    {
        if (row.ToString() == layout.Headings.Row?.ToString())
        {
            (_order, _isOtherTable) = (null, false);
            return true;
        }

        var names = layout.Headings.DistinctNames([.. row.Cells.Take(row.Width)]).Select(Headings.Key).ToList();
        var order = Array.ConvertAll(layout.Columns, column => names.IndexOf(Headings.Key(column.Heading)));
        if (layout.Plan.Columns.Any(column => order[column] < 0))
        {
            return false;
        }

        (_order, _orderWidth) = (order, row.Count);
        _isOtherTable = layout.Columns.All(column => column.Kind == ColumnKind.Time || order[column.Index] < 0);
        var added = Enumerable.Range(0, names.Count).Except(order).Select(column => row[column]).ToList();
        if (Warnings.Count < 5)
        {
            var lost =
                added.Count == 0
                    ? ""
                    : $" These new columns were not read; split the file there to read them: {Excerpt.Of(string.Join(", ", added), 200)}.";
            Warnings.Add(
                $"The headings change at {SkipList.Place(layout.Sheet.Name, row.Line)}. The columns were matched by name.{lost}"
            );
        }

        return true;
    }
}
