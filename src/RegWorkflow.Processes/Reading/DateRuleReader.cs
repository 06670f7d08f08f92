using System.Globalization;
using System.Text.Json;

namespace RegWorkflow.Processes;

/// <param name="earlier">The deadlines that a date may be counted from: those above it, so that no loop can form.</param>
internal sealed class DateRuleReader(IReadOnlyList<FieldDefinition> facts, IReadOnlyList<DeadlineDefinition> earlier)
{
    private const int MostAmount = 3_660;
    private static readonly Dictionary<string, TimeUnit> Units = ByKey<TimeUnit>();
    private static readonly Dictionary<string, PickKind> Picks = ByKey<PickKind>();

    public DateRule Read(Node node)
    {
        if (!node.IsMap)
        {
            return ReadFact(node);
        }

        string[] kinds = [.. Units.Keys, .. Picks.Keys, "fact", "deadline", "endOfQuarter", "day"];
        var kind = kinds.FirstOrDefault(key => node.Find(key) is not null)
            ?? throw node.Wrong($"A date needs one of: {string.Join(", ", kinds)}.");
        return ReadKind(node, kind) with
        {
            When = FieldsReader.ReadWhen(node, facts),
            Citation = node.Find("citation")?.Text,
            NotBefore = node.Find("notBefore") is { } floor ? Read(floor) : null,
        };
    }

    private DateRule ReadKind(Node node, string kind)
    {
        if (Units.TryGetValue(kind, out var unit))
        {
            var direction = node.Find("before") is null ? "after" : "before";
            Allow(direction);
            var amount = node[kind];
            var fact = amount.Text.All(char.IsAsciiDigit)
                ? null
                : FieldsReader.Named(amount, facts, FieldTypes.WholeNumber);
            return fact is null && amount.Whole > MostAmount
                ? throw amount.Wrong($"The amount can be at most {MostAmount}.")
                : new Offset(
                    fact is null ? amount.Whole : null,
                    fact,
                    unit,
                    direction == "before",
                    Read(node[direction])
                );
        }

        if (kind == "day")
        {
            Allow("of", "yearsLater");
            return ReadDayOfYear(node);
        }

        Allow();
        return kind switch
        {
            "fact" => ReadFact(node[kind]),
            "deadline" => ReadDeadline(node[kind]),
            "endOfQuarter" => new EndOfQuarter(Read(node[kind])),
            _ => new Pick(Picks[kind], [.. node[kind].Items.Select(Read)]),
        };

        void Allow(params string[] keys) => node.Allow([kind, .. keys, "when", "citation", "notBefore"]);
    }

    private FactDate ReadFact(Node name) => new(FieldsReader.Named(name, facts, FieldTypes.Date, FieldTypes.Quarter));

    private DeadlineDate ReadDeadline(Node name)
    {
        var id = name.OneOf(earlier.Select(deadline => deadline.Id), "earlier deadline");
        return new(earlier.First(deadline => deadline.Id == id));
    }

    private DayOfYear ReadDayOfYear(Node node) =>
        DateOnly.TryParseExact(
            $"2000-{node["day"].Text}",
            "yyyy-MM-dd",
            CultureInfo.InvariantCulture,
            default,
            out var day
        )
            ? new(
                day.Month,
                day.Day,
                FieldsReader.Named(node["of"], facts, FieldTypes.Year),
                node.Find("yearsLater")?.Whole ?? 0
            )
            : throw node["day"].Wrong("Write the day of the year like 04-15.");

    private static Dictionary<string, T> ByKey<T>()
        where T : struct, Enum =>
        Enum.GetValues<T>().ToDictionary(v => JsonNamingPolicy.CamelCase.ConvertName(v.ToString()));
}
