using System.Text.RegularExpressions;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Monitoring.Imports.Records;

/// <summary>Reads daily calibration checks, with both levels in a row or a row for each.</summary>
internal static partial class CheckReader
{
    private static readonly TimeSpan LongestCheck = TimeSpan.FromHours(2);

    public static IStagedImport Read(RecordRows rows)
    {
        var checks =
            HasAll(
                rows,
                RecordField.ZeroReference,
                RecordField.ZeroResponse,
                RecordField.HighReference,
                RecordField.HighResponse
            )
                ? rows.Each(row => Whole(rows, row))
            : HasAll(rows, RecordField.Level, RecordField.Reference, RecordField.Response) ? [.. Paired(rows)]
            : throw new RefusedException(
                "Choose the columns of the zero and the high level's reference and response; or, where each level has its own row, those of the level, the reference and the response."
            );
        if (checks.Count > 0 && checks.TrueForAll(check => check.Values.Completed.TimeOfDay == TimeSpan.Zero))
        {
            rows.Warnings.Add(
                "The checks have no time of day, so they count from midnight. An out-of-control period begins and ends at a check's time."
            );
        }

        var drafts = checks.Select(check => new Draft<DriftCheck>(check.Row, importId => new()
            {
                FacilityId = rows.Device.FacilityId,
                MonitorId = check.Monitor.Id,
                Completed = check.Values.Completed,
                ZeroReference = check.Values.ZeroReference,
                ZeroResponse = check.Values.ZeroResponse,
                HighReference = check.Values.HighReference,
                HighResponse = check.Values.HighResponse,
                ImportId = importId,
            }));
        return new StagedRecords<DriftCheck>(new CheckRecords(), rows, drafts, rows.Mapping.Records)
        {
            Lines = [.. Chart(checks)],
        };
    }

    private static bool HasAll(RecordRows rows, params RecordField[] fields) => fields.All(rows.Has);

    private static Check Whole(RecordRows rows, TableRow row)
    {
        var monitor = MonitorOf(rows, row);
        return new(
            row,
            monitor,
            new(
                TimeOf(rows, row),
                rows.Number(row, RecordField.ZeroReference, monitor),
                rows.Number(row, RecordField.ZeroResponse, monitor),
                rows.Number(row, RecordField.HighReference, monitor),
                rows.Number(row, RecordField.HighResponse, monitor)
            )
        );
    }

    private static Level OneLevel(RecordRows rows, TableRow row)
    {
        var monitor = MonitorOf(rows, row);
        return new(
            row,
            monitor,
            TimeOf(rows, row),
            IsHigh(rows.At(row, RecordField.Level)),
            rows.Number(row, RecordField.Reference, monitor),
            rows.Number(row, RecordField.Response, monitor)
        );
    }

    /// <summary>A zero and a high level that follow each other make a check, completed with the later of them.</summary>
    private static IEnumerable<Check> Paired(RecordRows rows)
    {
        var levels = rows.Each(row => OneLevel(rows, row));
        foreach (var ofMonitor in levels.GroupBy(level => level.Monitor))
        {
            var queue = new Queue<Level>(ofMonitor.OrderBy(level => level.Time));
            while (queue.TryDequeue(out var first))
            {
                if (
                    queue.TryPeek(out var second)
                    && second.IsHigh != first.IsHigh
                    && second.Time - first.Time <= LongestCheck
                )
                {
                    var (zero, high) = first.IsHigh ? (queue.Dequeue(), first) : (first, queue.Dequeue());
                    yield return new(
                        second.Row,
                        first.Monitor,
                        new(second.Time, zero.Reference, zero.Response, high.Reference, high.Response)
                    );
                }
                else
                {
                    rows.Skip(first.Row, $"no {(first.IsHigh ? "zero" : "high")} level goes with it");
                }
            }
        }
    }

    /// <summary>In "Low span" and "High zero", low and high name the analyzer's range.</summary>
    private static bool IsHigh(Cell level) =>
        LevelWord().Matches(level.Plain).OrderBy(word => word.Groups["range"].Success).FirstOrDefault() is { } word
            ? word.Groups["high"].Success
            : throw level.Refuse("is neither the zero nor the high level");

    private static CemsMonitor MonitorOf(RecordRows rows, TableRow row) =>
        rows.MonitorOf(rows.AtOrAbove(row, RecordField.Monitor))
        ?? throw new UnreadableFileException("it names no monitor");

    private static DateTime TimeOf(RecordRows rows, TableRow row)
    {
        var (date, time) = (rows.At(row, RecordField.Date), rows.At(row, RecordField.Time));
        var stamp =
            date.IsBlank && time is { IsBlank: false, HasDate: false }
                ? rows.AtOrAbove(row, RecordField.Date).Moment()?.Date + time.Time()
            : rows.Has(RecordField.Time) && time.IsBlank && !date.IsBlank && !date.HasTime
                ? throw time.Refuse("should hold the time of the check")
            : rows.Stamp(row, RecordField.Date, RecordField.Time);
        return rows.InStandardTime(
            row,
            stamp ?? throw new UnreadableFileException("no date and time"),
            RecordField.Date,
            RecordField.Time
        );
    }

    private static IEnumerable<PreviewLine> Chart(List<Check> checks) =>
        from ofMonitor in checks
            .OrderBy(check => check.Values.Completed)
            .GroupBy(check => check.Monitor, check => check.Values)
        from level in (string[])["zero", "high"]
        let drifts = ofMonitor.Select(check => (double?)(level == "zero" ? check.ZeroDrift : check.HighDrift)).ToList()
        select new PreviewLine(
            $"{ofMonitor.Key.Name}: {level} drift",
            ofMonitor.Key.Unit,
            [.. ofMonitor.Select(check => check.Completed)],
            drifts,
            drifts.Count,
            drifts.Count,
            drifts.Average()
        );

    [GeneratedRegex(
        @"\b(?:(?<high>span|(?<range>high|hi)|upscale|^[sh]$)|zero|(?<range>low|lo)|^z$)\b",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex LevelWord();

    private sealed record Check(TableRow Row, CemsMonitor Monitor, DailyCheck Values);

    private sealed record Level(
        TableRow Row,
        CemsMonitor Monitor,
        DateTime Time,
        bool IsHigh,
        double Reference,
        double Response
    );
}
