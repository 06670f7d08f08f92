namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>The wording that the pages, the command and the history share.</summary>
public static class ImportWords
{
    public static string Label(this ImportKind kind) =>
        kind switch
        {
            ImportKind.Readings => "Readings",
            ImportKind.CalibrationChecks => "Daily calibration checks",
            _ => "Event log",
        };

    public static string Label(this FileClock clock) =>
        clock switch
        {
            FileClock.StandardTime => "Standard time all year",
            FileClock.DaylightSaving => "Follows daylight saving time",
            _ => "UTC",
        };

    public static string Label(this StampMark mark) =>
        mark == StampMark.Start ? "The start of the interval" : "The end of the interval";

    public static string Label(this OverlapChoice choice) =>
        choice switch
        {
            OverlapChoice.Ask => "Refuse the file",
            OverlapChoice.KeepStored => "Keep what is stored",
            _ => "Replace it with the file's",
        };

    /// <summary>"1 check", "1,440 minute readings".</summary>
    public static string Count(this ImportKind kind, int count) =>
        Plural.Of(
            count,
            kind switch
            {
                ImportKind.Readings => "minute reading",
                ImportKind.CalibrationChecks => "check",
                _ => "event",
            }
        );

    public static string Interval(TimeSpan interval) =>
        interval.TotalMinutes < 1 ? Plural.Of((int)interval.TotalSeconds, "second")
        : interval.TotalHours < 1 || interval.Minutes > 0 ? Plural.Of((int)interval.TotalMinutes, "minute")
        : Plural.Of((int)interval.TotalHours, "hour");

    public static string Summary(Import import)
    {
        var differing =
            import.Overlap == OverlapChoice.Replace ? "replaced" : "left as stored, though the file differs";
        string?[] parts =
        [
            $"{import.Kind.Count(import.Added)} added",
            import.Differing > 0 ? $"{import.Kind.Count(import.Differing)} {differing}" : null,
            import.Repeated > 0 ? $"{import.Kind.Count(import.Repeated)} already stored" : null,
            import.SkippedCount > 0 ? $"{Plural.Of(import.SkippedCount, "row")} not taken" : null,
        ];
        return string.Join("; ", parts.OfType<string>()) + ".";
    }
}
