using System.Text.RegularExpressions;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>Lists a file's series, and suggests a channel for those whose names and units leave little doubt.</summary>
internal static partial class ReadingSurvey
{
    public static FileSurvey Of(
        ImportFile file,
        ImportMapping mapping,
        ImportTargets targets,
        Guid? deviceId,
        DateOnly today
    )
    {
        using var reader = file.OpenSeries(mapping, today);
        var step = reader.MeasureCadence().Step();
        var summary = new SeriesSummary(reader);
        while (file.Advance(reader))
        {
            summary.AddRow();
        }

        List<FileSeries> series =
        [
            .. (summary.Parameters.Count > 0 ? summary.Parameters : summary.Columns)
                .Where(column =>
                    column.Column.Kind == ColumnKind.Number
                    || (column.Words.Count > 0 && column.Words.Keys.All(word => OnOff.Of(word) is not null))
                )
                .Select(column => new FileSeries(
                    column.Name,
                    column.Column.Heading,
                    column.Parameter ?? reader.Parameter,
                    column.Unit,
                    column.Count,
                    column.Mean,
                    column.Column.StatusHeading
                )),
        ];
        var device = deviceId ?? (targets.Devices is [var only] ? only.Id : null);
        return new(
            mapping with
            {
                Columns = Suggest(series, targets, device, step?.TotalHours == 1),
            },
            [.. reader.Columns.Select(column => column.Heading)]
        )
        {
            Series = series,
            Sheets = [.. reader.SheetNames],
            TimeHeadings =
            [
                .. reader.Columns.Where(column => column.Kind == ColumnKind.Time).Select(column => column.Heading),
            ],
            Step = step,
            Offset = reader.Offset,
            Stamps = (summary.First, summary.Last),
            Warnings = reader.Warnings,
        };
    }

    /// <summary>Only where one series fits one channel: between "NOx raw" and "NOx corrected" the user decides.</summary>
    private static List<ColumnMapping> Suggest(
        List<FileSeries> series,
        ImportTargets targets,
        Guid? deviceId,
        bool hourly
    )
    {
        var fits = (
            from each in series.Take(2_000)
            let words = $" {Separators().Replace(each.Name, " ").Trim().ToLowerInvariant()} "
            where !Derived().IsMatch(words)
            from target in targets.Channels
            where deviceId is null ? Names(words, target.Device.Name) : target.Device.Id == deviceId
            where Fits(words, each.Unit, target, hourly)
            select (Series: each, Target: target)
        ).ToList();
        return
        [
            .. fits.Where(fit => fits.Count(other => other.Series == fit.Series || other.Target == fit.Target) == 1)
                .Select(fit => fit.Series.SendTo(fit.Target)),
        ];
    }

    private static bool Fits(string words, string? unit, ImportTarget target, bool hourly) =>
        target.Channel.Quantity switch
        {
            Quantity.Operating => OperatingSignal().IsMatch(words),
            Quantity.OperatingTime => hourly && (Names(words, "op time") || Names(words, "operating time")),
            Quantity.Load => Names(words, "gload")
                || Names(words, "gross load")
                || words.StartsWith(" load ", StringComparison.Ordinal),
            Quantity.HeatInput or Quantity.HeatInHour => Names(words, "heat")
                && UnitConversion.Converts(unit, target.Unit),
            Quantity.Reading when unit is null => Measures(words, target.Monitor!)
                && !Names(words, "rate")
                && !Names(words, "mass"),
            Quantity.Reading => Measures(words, target.Monitor!) && UnitConversion.Converts(unit, target.Unit),
            var quantity => Measures(words, target.Monitor!)
                && UnitConversion.Converts(unit, target.Unit)
                && (hourly || quantity != Quantity.PoundsInHour),
        };

    private static bool Measures(string words, CemsMonitor monitor) =>
        Names(words, monitor.Parameter)
        || Names(words, monitor.Name)
        || (monitor.Parameter == Pollutants.Opacity && Names(words, "opac"));

    private static bool Names(string words, string name) =>
        words.Contains($" {Separators().Replace(name, " ").Trim()} ", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"[^\p{L}\p{N}@]+")]
    private static partial Regex Separators();

    [GeneratedRegex("@| (?:corr|corrected|std|stdev|max|min|limit|zero|span|count) ")]
    private static partial Regex Derived();

    [GeneratedRegex(
        " (?:(?:unit|boiler|process|flame|fuel) (?:on|online|running|operating)|on off|operating|running|online) $"
    )]
    private static partial Regex OperatingSignal();
}
