using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Monitoring.Imports.Records;

/// <summary>A calibration report or an event log as a table, its heading row found by the names such columns go by.</summary>
internal sealed class RecordFile
{
    public const int MostRows = 20_000;

    private static readonly Heading Monitor = Named(
        "Monitor",
        "analyzer",
        "parameter",
        "channel",
        "component",
        "pollutant",
        "gas",
        "instrument"
    );

    private static readonly Dictionary<RecordField, Heading> CheckHeadings = new()
    {
        [RecordField.Date] = Named(
            "Date",
            "date time",
            "timestamp",
            "time stamp",
            "completed",
            "end date",
            "cal date",
            "test date",
            "day"
        ),
        [RecordField.Time] = Named("Time", "end time", "cal time", "test time"),
        [RecordField.Monitor] = Monitor,
        [RecordField.ZeroReference] = Level(["zero", "low"], References),
        [RecordField.ZeroResponse] = Level(["zero", "low"], Responses),
        [RecordField.HighReference] = Level(["high", "span", "upscale"], References),
        [RecordField.HighResponse] = Level(["high", "span", "upscale"], Responses),
        [RecordField.Level] = Named(
            "Level",
            "gas level",
            "cal level",
            "test level",
            "span level",
            "phase",
            "type",
            "point"
        ),
        [RecordField.Reference] = Figure("Reference", [.. References, "gas value", "cylinder value"]),
        [RecordField.Response] = Figure(
            "Response",
            [.. Responses, "analyzer response", "monitor response", "cems response"]
        ),
    };

    private static readonly Dictionary<RecordField, Heading> EventHeadings = new()
    {
        [RecordField.Date] = Named(
            "Start date",
            "start date time",
            "begin date",
            "from date",
            "date",
            "date time",
            "timestamp"
        ),
        [RecordField.Time] = Named("Start time", "begin time", "time", "start", "begin", "from"),
        [RecordField.EndDate] = Named("End", "end date", "end date time", "to", "stop", "stop date"),
        [RecordField.EndTime] = Named("End time", "stop time"),
        [RecordField.Monitor] = Monitor,
        [RecordField.Kind] = Named("Event", "event type", "kind", "type", "category"),
        [RecordField.Cause] = Named("Cause", "reason", "description", "comment", "comments", "notes", "remarks"),
        [RecordField.CorrectiveAction] = Named("Corrective action", "corrective actions", "action", "action taken"),
    };

    private readonly Dictionary<RecordField, Heading> _known;

    public RecordFile(ImportFile file, ImportMapping mapping)
    {
        _known = mapping.Kind == ImportKind.CalibrationChecks ? CheckHeadings : EventHeadings;
        File = TableFile.Read(file.Content, mapping.DateOrder, mapping.Sheet);
        Table = File.Under([.. _known.Values]);
        if (Table.Rows.Count is 0 or > MostRows)
        {
            throw new RefusedException(
                Table.Rows.Count == 0
                    ? "There are no rows under the headings."
                    : $"The table has more than the limit of {Plural.Of(MostRows, "row")}. Split it."
            );
        }

        HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
        Headings =
        [
            .. Table.Written.Select(
                (heading, column) =>
                    heading.Length > 0 && taken.Add(heading) ? heading : $"{heading} (column {column + 1})".Trim()
            ),
        ];
    }

    public TableFile File { get; }

    public HeadedTable Table { get; }

    /// <summary>No two alike.</summary>
    public List<string> Headings { get; }

    private static string[] References => ["reference", "ref", "target", "expected", "certified", "cylinder", "bottle"];

    private static string[] Responses => ["response", "resp", "actual", "measured", "reading", "observed"];

    public FileSurvey Survey(ImportMapping mapping, ImportTargets targets, Guid? deviceId)
    {
        var fields = _known
            .Where(field => Table.Has(field.Value))
            .ToDictionary(field => field.Key, field => Headings[Table.ColumnOf(field.Value)]);

        // "Start" is the time of day beside a column of dates, and else the whole stamp.
        if (!fields.ContainsKey(RecordField.Date) && fields.Remove(RecordField.Time, out var stamp))
        {
            fields[RecordField.Date] = stamp;
        }

        var records = new RecordMapping
        {
            DeviceId = deviceId ?? (targets.Devices is [var only] ? only.Id : null),
            Fields = fields,
        };
        return new(mapping with { Columns = [], Records = records }, Headings)
        {
            Sheets = File.SheetNames,
            Warnings = File.Warnings,
        };
    }

    private static Heading Named(string name, params string[] aliases) => new(name, aliases) { Optional = true };

    private static Heading Figure(string name, string[] aliases) =>
        new(name, aliases) { Optional = true, Except = ["drift", "error", "diff", "difference", "deviation", "limit"] };

    private static Heading Level(string[] levels, string[] sides) =>
        Figure(
            $"{levels[0]} {sides[0]}",
            [
                .. levels.SelectMany(level =>
                    sides.SelectMany(side =>
                        (string[])[$"{level} {side}", $"{side} {level}", $"{level} level {side}", $"{level} gas {side}"]
                    )
                ),
            ]
        );
}
