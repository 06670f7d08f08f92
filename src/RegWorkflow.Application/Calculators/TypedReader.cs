using System.Globalization;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RegWorkflow.Calculations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>Turns typed text into a calculation's JSON, and remembers where on the form each value stood.</summary>
internal sealed partial class TypedReader
{
    private const string Required = "is required";

    private readonly Dictionary<string, Place> _places = [];

    /// <summary>The value in its stored spelling, or what is wrong with it.</summary>
    public static Reading Parse(string type, string text) =>
        FieldReader.Read(
            new()
            {
                Id = "",
                Label = "",
                Type = type,
            },
            text
        );

    /// <summary>Excel pastes a percentage with its sign, and a negative number may have a true minus.</summary>
    public static Reading Number(CalculationField field, string text) =>
        Parse(FieldTypes.Number, (field.Unit.StartsWith('%') ? text.TrimEnd('%') : text).Replace('−', '-'));

    public JsonObject Read(IReadOnlyList<CalculationField> fields, JsonObject typed) =>
        Read(fields, typed, new("", "", ""));

    public Outcome Explain(CalculationInputException refusal, IReadOnlyList<CalculationField> fields)
    {
        var problem = FieldName().Replace(refusal.Problem, name => LabelOf(fields, name.Value) ?? name.Value);
        var place = _places.GetValueOrDefault(refusal.Field);
        var label = place?.Label ?? "The data";
        return problem.StartsWith(Required, StringComparison.Ordinal)
            ? new(null, $"Still needed: {label}{problem[Required.Length..]}", place?.Typed) { IsIncomplete = true }
            : new(null, $"{label}: {problem}", place?.Typed)
            {
                IsIncomplete = problem.StartsWith("needs at least", StringComparison.Ordinal),
            };
    }

    private static string? LabelOf(IReadOnlyList<CalculationField> fields, string name) =>
        fields
            .Select(field => field.Name == name ? $"“{field.Label}”" : LabelOf(field.Fields, name))
            .FirstOrDefault(label => label is not null);

    private JsonObject Read(IReadOnlyList<CalculationField> fields, JsonObject typed, Place parent)
    {
        var json = new JsonObject();
        foreach (var field in fields)
        {
            var place = Note(parent.Member(field));
            if (TypedInput.IsBlank(typed[field.Name]))
            {
                continue;
            }

            json[field.Name] = (field.Kind, typed[field.Name]) switch
            {
                (CalculationFieldKind.Group, JsonObject members) => Read(field.Fields, members, place),
                (CalculationFieldKind.Table, JsonArray rows) => ReadRows(field, rows, place),
                (_, not JsonValue) => throw new CalculationInputException(
                    place.Path,
                    "cannot be read. Enter it again."
                ),
                (CalculationFieldKind.List, _) => ReadList(field, typed.TextOf(field.Name), place),
                _ => ReadValue(field, typed.TextOf(field.Name).Trim(), place),
            };
        }

        return json;
    }

    private JsonArray ReadRows(CalculationField field, JsonArray rows, Place table) =>
        [
            .. rows.Index()
                .Where(row => row.Item is JsonObject && !TypedInput.IsBlank(row.Item))
                .Select((row, index) => Read(field.Fields, row.Item!.AsObject(), Note(table.Row(index, row.Index)))),
        ];

    private JsonArray ReadList(CalculationField field, string text, Place list)
    {
        var items = ListSeparator().Split(text.Trim()).Where(item => item.Length > 0).ToList();

        // 100,105,110 could be one number or three.
        if (items.Find(item => item.Count(c => c == ',') > (items.Count > 1 ? 1 : 0)) is { } unclear)
        {
            throw new CalculationInputException(
                list.Path,
                $"“{unclear}” is unclear. Put spaces between numbers, and no commas in them."
            );
        }

        return [.. items.Select((item, index) => ReadValue(field, item, Note(list.Item(index))))];
    }

    private static JsonNode ReadValue(CalculationField field, string text, Place place)
    {
        switch (field.Kind)
        {
            case CalculationFieldKind.Number or CalculationFieldKind.List:
                var number = Number(field, text);

                // The calculation itself reads a number that is followed by a metric unit.
                return number.Value is null && field.MetricUnits.Count > 0 && text.Any(char.IsLetter)
                    ? text
                    : double.Parse(Require(number), CultureInfo.InvariantCulture);
            case CalculationFieldKind.YesNo:
                return Require(Parse(FieldTypes.YesNo, text)) == "true";
            case CalculationFieldKind.Date:
                return Require(Parse(FieldTypes.Date, text));
            default:
                return text;
        }

        string Require(Reading reading) =>
            reading.Value ?? throw new CalculationInputException(place.Path, reading.Problem!);
    }

    private Place Note(Place place) => _places[place.Path] = place;

    [GeneratedRegex(@"\b[a-z]+[A-Z][A-Za-z0-9]+\b")]
    private static partial Regex FieldName();

    [GeneratedRegex(@",?(?:[\s;]+|$)")]
    private static partial Regex ListSeparator();

    /// <summary>The two paths differ where blank rows were left out.</summary>
    private sealed record Place(string Path, string Typed, string Label)
    {
        public Place Member(CalculationField field) =>
            Path is ""
                ? new(field.Name, field.Name, field.Label)
                : new($"{Path}.{field.Name}", $"{Typed}.{field.Name}", $"{Label}, {field.Label}");

        public Place Row(int index, int typedIndex) =>
            new($"{Path}[{index}]", $"{Typed}[{typedIndex}]", $"{Label}, row {typedIndex + 1}");

        public Place Item(int index) => new($"{Path}[{index}]", Typed, $"{Label}, value {index + 1}");
    }
}
