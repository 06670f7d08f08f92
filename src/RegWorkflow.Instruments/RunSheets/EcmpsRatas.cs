using System.Globalization;
using System.Xml.Linq;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>Reads a sheet for each load level of each RATA in a QA and certification export.</summary>
internal static class EcmpsRatas
{
    public static RunFile Read(XElement export)
    {
        var tests = export.All("testSummaryData").ToList();
        var sheets = tests
            .SelectMany(test => test.All("rataSummaryData").Select(level => Sheet(test, level)))
            .Where(sheet => sheet.Runs.Count > 0)
            .ToList();
        if (sheets.Count > 0)
        {
            return new(
                sheets,
                ["An export does not name what a system measures. That was taken from the reference method: check it."]
            );
        }

        var kinds = string.Join(
            ", ",
            tests.Select(test => Excerpt.Of(test.Text("testTypeCode"), 12)).Distinct().Take(10)
        );
        throw new UnreadableFileException(
            tests.Count == 0
                ? "The file is not an ECMPS QA and certification export: it has no test summary data."
                : $"The export holds no RATA runs, only tests of type {kinds}."
        );
    }

    private static RunSheet Sheet(XElement test, XElement level)
    {
        var runs = level.All("rataRunData").OrderBy(run => Number(run, "runNumber")).ToList();
        if (runs.Count > RunGrid.MostRuns)
        {
            throw new UnreadableFileException($"A RATA in the export has more than {RunGrid.MostRuns} runs.");
        }

        var (parameter, unit) = Measured(level.Text("referenceMethodCode"));
        SheetColumn Column(string heading, string name, ColumnMeaning meaning) =>
            new(heading, meaning, [.. runs.Select(run => Number(run, name))]);

        var load = level.Text("operatingLevelCode") switch
        {
            "H" => "high",
            "M" => "mid",
            "L" => "low",
            "N" => "normal",
            var other => other,
        };
        var place = test.Text("unitId") is { Length: > 0 } id ? $"Unit {id}" : $"Stack {test.Text("stackPipeId")}";
        return new(
            Excerpt.Of(
                $"{place}, system {test.Text("monitoringSystemId")}, test {test.Text("testNumber")}, {load} load",
                120
            ),
            [.. runs.Select(Run)],
            [
                Column("Reference value", "rataReferenceValue", new(ColumnRole.Reference, parameter, unit)),
                Column("CEM value", "cemValue", new(ColumnRole.Monitor, parameter, unit)),
                Column("Gross unit load", "grossUnitLoad", new(ColumnRole.Load, null, null)),
            ]
        )
        {
            IsPart75 = true,
            ReportedRelativeAccuracy = Number(level, "relativeAccuracy"),
        };
    }

    /// <summary>A pollutant's method together with a diluent's measures a rate. Method 3A alone may be O2 or CO2.</summary>
    private static (string? Parameter, string? Unit) Measured(string methodCode)
    {
        var methods = methodCode.Split(',', StringSplitOptions.TrimEntries);
        bool Has(char number) =>
            methods.Any(method => method.StartsWith(number) && (method.Length == 1 || char.IsLetter(method[1])));

        var gasUnit = Has('3') ? "lb/MMBtu" : "ppm";
        return Has('7') ? ("NOx", gasUnit)
            : Has('6') ? ("SO2", gasUnit)
            : Has('2') || methodCode is "D2H" or "M2H" ? ("Flow", "scfh")
            : Has('4') ? ("Moisture", "%")
            : (null, Has('3') ? "%" : null);
    }

    private static SheetRun Run(XElement run) =>
        new(
            (int)(Number(run, "runNumber") ?? throw Wrong(run, "runNumber", "a number")),
            Moment(run, "begin"),
            Moment(run, "end"),
            run.Text("runStatusCode").ToUpperInvariant() switch
            {
                "RUNUSED" => true,
                "NOTUSED" or "IGNORED" => false,
                _ => throw Wrong(run, "runStatusCode", "RUNUSED or NOTUSED"),
            },
            ""
        );

    private static DateTime? Moment(XElement run, string edge)
    {
        var (hour, minute) = (Number(run, $"{edge}Hour"), Number(run, $"{edge}Minute"));
        if (run.Text($"{edge}Date").Length == 0 || hour is null || minute is null)
        {
            return null;
        }

        return !DateTimeOffset.TryParse(run.Text($"{edge}Date"), CultureInfo.InvariantCulture, out var day)
                ? throw Wrong(run, $"{edge}Date", "a date")
            : hour is < 0 or > 23 ? throw Wrong(run, $"{edge}Hour", "an hour")
            : minute is < 0 or > 59 ? throw Wrong(run, $"{edge}Minute", "a minute")
            : day.Date.AddHours(hour.Value).AddMinutes(minute.Value);
    }

    private static double? Number(XElement parent, string name) =>
        parent.Text(name).Length == 0 ? null
        : double.TryParse(parent.Text(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var value)
        && double.IsFinite(value)
            ? value
        : throw Wrong(parent, name, "a number");

    private static UnreadableFileException Wrong(XElement parent, string name, string expected) =>
        new(
            $"{(parent.Text("runNumber") is { Length: > 0 } run ? $"Run {Excerpt.Of(run)}" : "A RATA")} in the export has {name} \"{Excerpt.Of(parent.Text(name))}\", which is not {expected}."
        );
}
