using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.Series;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Monitoring.Imports.Records;

/// <summary>Reads the rows of a calibration report or an event log by a mapping, and lists those it cannot take.</summary>
internal sealed class RecordRows
{
    private const int MostNames = 200;
    private const int SkippedKept = 1_000;

    private readonly RecordFile _table;
    private readonly ImportTargets _targets;
    private readonly Dictionary<RecordField, int> _columns;
    private readonly Dictionary<string, Guid?> _monitors;
    private readonly List<SkippedRow> _skipped = [];
    private readonly Dictionary<RecordField, Dictionary<TableRow, Cell>> _filledDown = [];

    /// <param name="suggest">For a preview: a name that the mapping lacks takes its likely meaning.</param>
    public RecordRows(ImportFile file, ImportMapping mapping, ImportTargets targets, bool suggest)
    {
        (_table, _targets, Mapping, Suggests) = (new(file, mapping), targets, mapping, suggest);
        Device = targets.Devices.FirstOrDefault(device => device.Id == mapping.Records.DeviceId)
            ?? throw new RefusedException("Choose the device that the file is of.", nameof(RecordMapping.DeviceId));
        _monitors = new(mapping.Records.Monitors, StringComparer.OrdinalIgnoreCase);
        _columns = mapping.Records.Fields.ToDictionary(field => field.Key, field => ColumnOf(field.Value));
        if (!Has(RecordField.Date) && !Has(RecordField.Time))
        {
            throw new RefusedException("No time column was found. Choose the column that holds the date and time.");
        }
    }

    public ImportMapping Mapping { get; }

    public bool Suggests { get; }

    public Device Device { get; }

    public IEnumerable<CemsMonitor> Monitors => _targets.Monitors.Where(monitor => monitor.DeviceId == Device.Id);

    public List<string> Warnings { get; } = [];

    public bool Has(RecordField field) => _columns.ContainsKey(field);

    /// <summary>Blank where the field has no column.</summary>
    public Cell At(TableRow row, RecordField field) => row[_columns.GetValueOrDefault(field, -1)];

    /// <summary>A reference or a response. One that is said to be in another unit than the monitor's is refused.</summary>
    public double Number(TableRow row, RecordField field, CemsMonitor monitor)
    {
        var cell = At(row, field);
        var unit = cell.Unit() ?? _table.Table.UnitOf(_columns[field]);
        return cell.IsBlank ? throw cell.Refuse("should hold a number")
            : cell.IsMissingCode ? throw cell.Refuse("is a code for a missing value")
            : UnitConversion.Factor(unit, monitor.Unit) != 1
                ? throw cell.Refuse($"is in {unit}, and {monitor.Name} reads in {monitor.Unit}")
            : cell.Number()!.Value;
    }

    /// <summary>The cell, or the last one filled above it, since a report gives a date or a name only where it changes.</summary>
    public Cell AtOrAbove(TableRow row, RecordField field)
    {
        if (!_filledDown.TryGetValue(field, out var cells))
        {
            _filledDown[field] = cells = [];
            Cell? last = null;
            foreach (var each in _table.Table.Rows)
            {
                last = cells[each] = At(each, field).IsBlank && last is { } above ? above : At(each, field);
            }
        }

        return cells[row];
    }

    /// <summary>Reads each row. One with a cell that is refused is listed as not taken.</summary>
    public List<T> Each<T>(Func<TableRow, T> read)
    {
        List<T> taken = [];
        foreach (var row in _table.Table.Rows)
        {
            try
            {
                taken.Add(read(row));
            }
            catch (UnreadableFileException refusal)
            {
                Skip(row, refusal.Message.Replace($"Line {row.Line}, ", "", StringComparison.Ordinal).TrimEnd('.'));
            }
        }

        return taken;
    }

    public void Skip(TableRow row, string reason) => _skipped.Add(new("", row.Line, reason, row.Excerpt));

    /// <summary>As stamped, from one cell or two. Null when both are blank.</summary>
    /// <param name="after">Gives the date to a time of day that stands alone.</param>
    public DateTime? Stamp(TableRow row, RecordField dateField, RecordField timeField, DateTime? after = null)
    {
        var (date, time) = (At(row, dateField), At(row, timeField));
        var only =
            date.IsBlank ? time
            : time.IsBlank ? date
            : (Cell?)null;
        if (only is { IsBlank: false, HasDate: false } alone && after is { } start)
        {
            return start.Date + alone.Time()!.Value is var sameDay && sameDay < start ? sameDay.AddDays(1) : sameDay;
        }

        return only is { } cell ? cell.Moment() : date.Moment()!.Value.Date + time.Time();
    }

    public DateTime InStandardTime(TableRow row, DateTime stamp, RecordField dateField, RecordField timeField) =>
        new StandardClock(_targets.Zone, Mapping.Clock ?? default).Convert(
            stamp,
            At(row, timeField).Offset ?? At(row, dateField).Offset
        ) ?? throw new UnreadableFileException(StandardClock.SkippedHour);

    /// <summary>Null for a cell that names none, where the mapping has no monitor for such rows.</summary>
    public CemsMonitor? MonitorOf(Cell cell)
    {
        if (!_monitors.TryGetValue(cell.Text, out var id) && Suggests)
        {
            var alike = Monitors.Where(monitor =>
                cell.IsBlank
                    ? Mapping.Kind == ImportKind.CalibrationChecks
                    : Says(cell.Plain, monitor.Name) || Says(cell.Plain, monitor.Parameter)
            );
            _monitors[cell.Text] = id = alike.ToList() is [var only] ? only.Id : null;
            RequireFew(_monitors.Count, RecordField.Monitor);
        }

        return Monitors.FirstOrDefault(monitor => monitor.Id == id)
            ?? (cell.IsBlank ? null : throw cell.Refuse("is not set to stand for a monitor"));
    }

    public void RequireFew(int names, RecordField field)
    {
        if (names > MostNames)
        {
            throw new RefusedException(
                $"\"{Mapping.Records.Fields[field]}\" holds more than {MostNames} different names. Check that it is the right column."
            );
        }
    }

    public FileContents Finish(IReadOnlyList<Period> periods, RecordMapping records)
    {
        var skipped = _skipped.OrderBy(row => row.Line).ToList();
        if (periods.Count == 0 && !Suggests)
        {
            throw new RefusedException($"No row can be taken. Line {skipped[0].Line}: {skipped[0].Reason}.");
        }

        Warnings.AddRange(
            skipped
                .Take(1)
                .Select(first => $"Lines not taken: {skipped.Count}. The first is line {first.Line} ({first.Reason}).")
        );
        var mapping = Mapping with { Records = records with { Monitors = _monitors } };
        return new(
            mapping,
            _table.Table.Rows.Count - skipped.Count,
            periods.Count == 0 ? default : ChangedDays.Spanning(periods),
            [.. _table.File.Warnings, .. Warnings],
            [.. skipped.Take(SkippedKept)],
            skipped.Count
        )
        {
            DateOrder = _table.Table.DateOrder,
        };
    }

    private static bool Says(string text, string name) =>
        text.Equals(name, StringComparison.OrdinalIgnoreCase)
        || text.Split(' ', '_', '-', '(', ',').Contains(name, StringComparer.OrdinalIgnoreCase);

    private int ColumnOf(string heading) =>
        _table.Headings.FindIndex(written => written.Equals(heading, StringComparison.OrdinalIgnoreCase))
            is >= 0
                and var column
            ? column
            : throw new RefusedException(
                $"The file has no column headed \"{heading}\". It has: {string.Join(", ", _table.Headings.Take(30))}."
            );
}
