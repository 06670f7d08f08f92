using System.Text.RegularExpressions;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Monitoring.Imports.Records;

/// <summary>Reads an event log into entries of the monitoring log.</summary>
public static partial class EventReader
{
    /// <summary>Not the hand edits of readings, each of which a person enters with a reason.</summary>
    public static IReadOnlyList<LogKind> Kinds { get; } =
    [
        .. Enum.GetValues<LogKind>()
            .Where(kind => !kind.NeedsValue() && kind is not (LogKind.SimilarPeriod or LogKind.ValidData)),
    ];

    internal static IStagedImport Read(RecordRows rows, string enteredBy)
    {
        var kinds = new Dictionary<string, LogKind?>(rows.Mapping.Records.Kinds, StringComparer.OrdinalIgnoreCase);
        var drafts = rows.Each(row => Draft(rows, row, KindOf(rows, row, kinds), enteredBy));
        return new StagedRecords<LogEntry>(
            new EventRecords(),
            rows,
            drafts,
            rows.Mapping.Records with
            {
                Kinds = kinds,
            }
        );
    }

    private static Draft<LogEntry> Draft(RecordRows rows, TableRow row, LogKind kind, string enteredBy)
    {
        var monitor = kind.IsOfDevice() ? null : rows.MonitorOf(rows.At(row, RecordField.Monitor));
        var from = rows.Stamp(row, RecordField.Date, RecordField.Time)
            ?? throw new UnreadableFileException("no date and time");
        var start = rows.InStandardTime(row, from, RecordField.Date, RecordField.Time);
        var end = rows.Stamp(row, RecordField.EndDate, RecordField.EndTime, from) is { } to
            ? rows.InStandardTime(row, to, RecordField.EndDate, RecordField.EndTime)
            : (DateTime?)null;
        if (MayEndAfterNoon(rows, row, start, end))
        {
            rows.Warnings.Add(
                $"Line {row.Line} was taken to end the next morning. If it ended that afternoon, write the time as 13:05 or 1:05 PM."
            );
        }

        var (cause, action) = (rows.At(row, RecordField.Cause).Text, rows.At(row, RecordField.CorrectiveAction).Text);
        var fault =
            end < start ? "it ends before it starts"
            : (end is null || end == start) && kind.NeedsEnd() ? "it has no end"
            : monitor is null && kind.NeedsMonitor() ? "it names no monitor"
            : Math.Max(cause.Length, action.Length) > Typed.LongestText
                ? $"its text is longer than {Typed.LongestText} characters"
            : null;
        return fault is not null ? throw new UnreadableFileException(fault) : new(row, importId => new()
                {
                    FacilityId = rows.Device.FacilityId,
                    DeviceId = rows.Device.Id,
                    MonitorId = monitor?.Id,
                    Kind = kind,
                    Start = start,
                    End = end,
                    Reason = Typed.Lines(cause, "Cause"),
                    CorrectiveAction = Typed.Lines(action, "Corrective action"),
                    EnteredBy = enteredBy,
                    ImportId = importId,
                });
    }

    /// <summary>From 11:00 to 1:30, with no date for the end, is either of two spans.</summary>
    private static bool MayEndAfterNoon(RecordRows rows, TableRow row, DateTime start, DateTime? end) =>
        end - start > TimeSpan.FromHours(12)
        && (rows.At(row, RecordField.EndTime).Text + rows.At(row, RecordField.EndDate).Text) is [not '0', ':', _, _]
        && end?.Date > start.Date;

    private static LogKind KindOf(RecordRows rows, TableRow row, Dictionary<string, LogKind?> kinds)
    {
        var cell = rows.At(row, RecordField.Kind);
        if (!kinds.TryGetValue(cell.Text, out var kind) && rows.Suggests)
        {
            kinds[cell.Text] = kind = Likely(cell.Plain);
            rows.RequireFew(kinds.Count, RecordField.Kind);
        }

        return kind is { } known && Kinds.Contains(known)
            ? known
            : throw new UnreadableFileException($"\"{cell.Text}\" is not set to stand for a kind of event");
    }

    /// <summary>A note changes no figure, so it is the safe suggestion.</summary>
    private static LogKind Likely(string words) =>
        Spelling().Match(words).Groups.Values.Skip(1).FirstOrDefault(group => group.Success) is { } kind
            ? Enum.Parse<LogKind>(kind.Name)
            : LogKind.Note;

    [GeneratedRegex(
        """
            (?<Maintenance>maint(?!\w*[ ]outage)|out[ ]of[ ]service
                |(?:monitor|analyzer|cems?|coms|dahs)[ ](?:\w+[ ])?(?:malfunction|fail|down|shut|outage|offline|start))
            |(?<Startup>start[- ]?up)|(?<Shutdown>shut[- ]?down)|(?<Malfunction>malfunction|upset)
            |(?<NotOperating>not[ ]operating|outage|unit[ ](?:off|down))|(?<OutOfControl>out[- ]of[- ]control|\booc\b)
            |(?<Audit>audit|\bcga\b|\brata\b|linearity)|(?<Calibration>calibration|\bcal\b)|(?<Adjustment>adjust|repair)
            """,
        RegexOptions.IgnoreCase
            | RegexOptions.IgnorePatternWhitespace
            | RegexOptions.ExplicitCapture
            | RegexOptions.CultureInvariant
    )]
    private static partial Regex Spelling();
}
