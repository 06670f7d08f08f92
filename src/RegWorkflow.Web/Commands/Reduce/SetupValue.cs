using System.Globalization;
using System.Text.Json;
using RegWorkflow.Application;

namespace RegWorkflow.Web.Commands.Reduce;

/// <summary>A value in a setup file that knows its place, so that every refusal names the field.</summary>
internal readonly record struct SetupValue(JsonElement Json, string Path)
{
    private static readonly string[] MomentFormats =
    [
        "yyyy-MM-dd'T'HH:mm",
        "yyyy-MM-dd'T'HH:mm:ss.FFFFFFF",
        "yyyy-MM-dd H:mm",
        "yyyy-MM-dd H:mm:ss",
    ];

    // Allowed anywhere, and without effect.
    private static readonly string[] Remarks =
    [
        "$schema",
        "name",
        "title",
        "description",
        "comment",
        "note",
        "notes",
        "citation",
        "facility",
        "device",
        "pollutant",
        "parameter",
    ];

    public SetupValue this[string name] =>
        new(
            Expect(JsonValueKind.Object, "an object")
                .EnumerateObject()
                .FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Value,
            Path is "" ? name : $"{Path}.{name}"
        );

    /// <summary>Null when the field is left out.</summary>
    public SetupValue? Optional => Json.ValueKind is JsonValueKind.Undefined or JsonValueKind.Null ? null : this;

    /// <summary>Refuses any other field, since a misspelled one would otherwise be ignored.</summary>
    public SetupValue With(params string[] names)
    {
        var unused = new HashSet<string>(names, StringComparer.OrdinalIgnoreCase);
        foreach (var field in Expect(JsonValueKind.Object, "an object").EnumerateObject())
        {
            if (!unused.Remove(field.Name) && !Remarks.Contains(field.Name, StringComparer.OrdinalIgnoreCase))
            {
                throw this[field.Name].Refuse($"is repeated, or is not one of the fields {string.Join(", ", names)}.");
            }
        }

        return this;
    }

    public string Text() => Expect(JsonValueKind.String, "text").GetString()!.Trim();

    public string Name() => Text() is { Length: > 0 } name ? name : throw Refuse("cannot be empty.");

    /// <summary>A status, which data systems write as a word or as a number.</summary>
    public string Code() => Json.ValueKind is JsonValueKind.Number ? Json.GetRawText() : Text();

    public bool YesNo() =>
        Json.ValueKind is JsonValueKind.False ? false : Expect(JsonValueKind.True, "true or false").GetBoolean();

    public double Number() =>
        Expect(JsonValueKind.Number, "a number").TryGetDouble(out var number) && double.IsFinite(number)
            ? number
            : throw Refuse("is too large.");

    public double Number(Func<double, bool> isAllowed, string expected) =>
        Number() is var number && isAllowed(number) ? number : throw Refuse($"must be {expected}, not {Json}.");

    public int Whole(int least, int most) =>
        (int)Number(n => double.IsInteger(n) && n >= least && n <= most, $"a whole number from {least} to {most}");

    public DateTime Moment() =>
        DateTime.TryParseExact(Text(), MomentFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var moment)
            ? moment
            : throw Refuse($"must be a local standard time such as 2026-07-01T06:25, not \"{Text()}\".");

    /// <summary>The items of a list; none when it is left out.</summary>
    public List<T> Items<T>(Func<SetupValue, T> read)
    {
        var path = Path;
        return Optional is null
            ? []
            :
            [
                .. Expect(JsonValueKind.Array, "a list")
                    .EnumerateArray()
                    .Select((item, index) => read(new(item, $"{path}[{index}]"))),
            ];
    }

    /// <summary>Items whose <c>id</c> fields name the results, and so must differ.</summary>
    public List<T> ItemsWithIds<T>(Func<SetupValue, T> read)
    {
        var ids = new HashSet<string>(StringComparer.Ordinal);
        return Items(item => ids.Add(item["id"].Name()) ? read(item) : throw item["id"].Refuse("is used twice."));
    }

    public RefusedException Refuse(string problem) => new($"{(Path is "" ? "setup" : Path)}: {problem}", Path);

    private JsonElement Expect(JsonValueKind kind, string expected) =>
        Json.ValueKind == kind ? Json : throw Refuse(Optional is null ? "is required." : $"must be {expected}.");
}
