using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Data;
using RegWorkflow.Calculations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>One use of a calculation in a case, as typed: of one monitor, of one run, or a repeat after a failure.</summary>
public sealed class CalculationEntry
{
    public const string FieldType = "calculation";
    public const int MostInAField = 100;

    private static readonly JsonSerializerOptions Strict = new(JsonColumns.Options)
    {
        AllowDuplicateProperties = false,
    };
    private static readonly string[] TimeSpellings = ["H:mm", "HHmm", "h:mm tt", "h:mmtt", "h tt", "htt", "H:mm:ss"];

    public string Name { get; set; } = "";

    public Guid? MonitorId { get; init; }

    public string Date { get; set; } = "";

    /// <summary>When sampling ended, in local standard time.</summary>
    public string Time { get; set; } = "";

    /// <summary>As <see cref="TypedInput"/> describes it.</summary>
    public JsonObject Input { get; init; } = [];

    internal DateTime? Completed =>
        DayText.TryParse(Date, out var day)
        && TimeOnly.TryParseExact(
            Time.Trim(),
            TimeSpellings,
            CultureInfo.InvariantCulture,
            DateTimeStyles.None,
            out var time
        )
            ? day.ToDateTime(time)
            : null;

    /// <summary>The entries in a field's value; none where it is not a list of them.</summary>
    public static List<CalculationEntry> Read(string value)
    {
        try
        {
            var entries = value is "" ? null : JsonSerializer.Deserialize<List<CalculationEntry?>>(value, Strict);
            return
                entries is { Count: <= MostInAField }
                && entries.TrueForAll(entry =>
                    entry is { Name: not null, Date: not null, Time: not null, Input: not null }
                )
                ? [.. entries.OfType<CalculationEntry>()]
                : [];
        }
        catch (Exception fault) when (fault is JsonException or ArgumentException)
        {
            return [];
        }
    }

    public static string Write(IReadOnlyList<CalculationEntry> entries) =>
        entries.Count == 0 ? "" : JsonColumns.Write(entries);

    /// <summary>An audit also needs its time, which starts or ends an out-of-control period.</summary>
    public Outcome Run(Calculation calculation)
    {
        var outcome = TypedInput.Run(calculation, Input);
        if (outcome.Worked is null || MonitorTest.Of(calculation)?.Audit is null || Completed is not null)
        {
            return outcome;
        }

        var (typed, problem) = DayText.TryParse(Date, out _)
            ? (Time, "Time completed: enter it like 14:30 or 2:30 PM.")
            : (Date, "Day completed: enter it like 5/8/2027.");
        return new(null, problem) { IsIncomplete = string.IsNullOrWhiteSpace(typed) };
    }
}
