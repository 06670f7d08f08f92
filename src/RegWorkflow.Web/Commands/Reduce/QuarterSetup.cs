using System.Text.Json;
using RegWorkflow.Application;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Web.Commands.Reduce;

/// <summary>What <c>regworkflow reduce</c> is told about a data file and the monitors in it.</summary>
/// <param name="OperatingAbove">Null where the column holds the fraction of each hour that the unit operated.</param>
internal sealed record QuarterSetup(
    CalendarQuarter Quarter,
    string? TimeColumn,
    bool StampsMarkEnd,
    string OperatingColumn,
    double? OperatingAbove,
    IReadOnlyList<MonitorSetup> Monitors
)
{
    private const int MostBytes = 16 << 20;
    private const int MostMonitors = 50;

    public static QuarterSetup Read(FileInfo file)
    {
        if (file.Length > MostBytes)
        {
            throw new RefusedException($"setup: {file.Name} is larger than {MostBytes >> 20} MB.");
        }

        try
        {
            var options = new JsonDocumentOptions
            {
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            };
            using var json = JsonDocument.Parse(File.ReadAllText(file.FullName), options);
            return Read(new SetupValue(json.RootElement, ""));
        }
        catch (JsonException fault)
        {
            throw new RefusedException($"setup: {file.Name} is not valid JSON at line {fault.LineNumber + 1}.");
        }
    }

    private static QuarterSetup Read(SetupValue setup)
    {
        setup.With("quarter", "timestamp", "operating", "monitors");
        var timestamp = setup["timestamp"].With("column", "marks");
        var operating = setup["operating"].With("column", "above", "fractionOfHour");
        return new(
            CalendarQuarter.Read(setup["quarter"].Text())
                ?? throw setup["quarter"].Refuse("must be a calendar quarter such as 2026Q3."),
            timestamp["column"].Optional?.Name(),
            timestamp["marks"].Text().ToUpperInvariant() switch
            {
                "START" => false,
                "END" => true,
                _ => throw timestamp["marks"].Refuse("must be \"start\" or \"end\"."),
            },
            operating["column"].Name(),
            operating["fractionOfHour"].Optional?.YesNo() == true ? null : operating["above"].Optional?.Number() ?? 0,
            setup["monitors"].ItemsWithIds(MonitorSetup.Read) is { Count: > 0 and <= MostMonitors } monitors
                ? monitors
                : throw setup["monitors"].Refuse($"needs from 1 to {MostMonitors} monitors.")
        );
    }
}
