using RegWorkflow.Application;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Monitoring.Imports;

internal static class MappingWords
{
    public static IEnumerable<RecordField> Fields(this ImportKind kind) =>
        kind == ImportKind.CalibrationChecks
            ? Enum.GetValues<RecordField>().Where(field => field <= RecordField.Response)
            :
            [
                RecordField.Date,
                RecordField.Time,
                RecordField.EndDate,
                RecordField.EndTime,
                RecordField.Kind,
                RecordField.Monitor,
                RecordField.Cause,
                RecordField.CorrectiveAction,
            ];

    public static string Label(this ImportKind kind, RecordField field) =>
        (field, kind == ImportKind.EventLog) switch
        {
            (RecordField.Date, false) => "Date, or date and time",
            (RecordField.Date, true) => "Start date, or date and time",
            (RecordField.Time, true) => "Start time",
            (RecordField.EndDate, _) => "End date, or date and time",
            (RecordField.Kind, _) => "Kind of event",
            _ => Show.Words(field),
        };

    /// <summary>All that a mapping says, for an inspector who asks how a number got here.</summary>
    public static IEnumerable<(string Label, string Value)> Describe(ImportMapping mapping, ImportTargets targets)
    {
        (string Label, string? Value)[] lines =
        [
            ("A stamp marks", mapping.Kind == ImportKind.Readings ? mapping.Marks?.Label() : null),
            ("The file's clock", mapping.Clock?.Label()),
            ("Order of the date", mapping.DateOrder is { } order ? Show.Words(order) : null),
            (
                "A row stands for",
                mapping.IntervalSeconds is { } seconds ? ImportWords.Interval(TimeSpan.FromSeconds(seconds)) : null
            ),
            ("Sheet or file", mapping.Sheet),
            ("Date column", mapping.TimeColumn),
            ("Start date", mapping.StartDate is { } day ? Show.Date(day) : null),
            ("No reading", string.Join(", ", mapping.MissingCodes)),
            .. mapping.Columns.Select(column =>
                (
                    $"“{column.Heading}”{(column.Parameter is null ? "" : $" of {column.Parameter}")}",
                    Destination(column, targets)
                )
            ),
            .. mapping
                .Statuses.GroupBy(code => code.Value, code => Quoted(code.Key))
                .Select(codes => (Show.Words(codes.Key), string.Join(", ", codes))),
            ("Device", targets.Devices.FirstOrDefault(device => device.Id == mapping.Records.DeviceId)?.Name),
            .. mapping.Records.Fields.Select(field => (mapping.Kind.Label(field.Key), Quoted(field.Value))),
            .. mapping.Records.Monitors.Select(name =>
                (
                    $"Monitor {Quoted(name.Key)}",
                    targets.Monitors.FirstOrDefault(monitor => monitor.Id == name.Value)?.Name
                )
            ),
            .. mapping.Records.Kinds.Select(word => ($"Event {Quoted(word.Key)}", word.Value?.Label() ?? "Left out")),
        ];
        return lines.Where(line => !string.IsNullOrEmpty(line.Value)).Select(line => (line.Label, line.Value!));
    }

    private static string Quoted(string text) => text.Length == 0 ? "(blank)" : $"“{text}”";

    private static string Destination(ColumnMapping column, ImportTargets targets) =>
        (targets.Find(column.Channel)?.Label ?? "A monitor that has been removed")
        + (column.Unit is { } unit ? $", from {unit}" : "")
        + (column.StatusHeading is { } status ? $", with the status in “{status}”" : "");
}
