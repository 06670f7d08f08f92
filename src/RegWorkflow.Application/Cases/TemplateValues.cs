using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>A case and its facility as plain data for Liquid. docs/workflows.md lists the names, which must last.</summary>
internal static class TemplateValues
{
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower), new DayInWords() },
    };

    /// <summary>Everything but the forms, whose defaults are filled from this.</summary>
    public static JsonObject Of(CaseRecord record)
    {
        var setting = record.Setting;
        return new()
        {
            ["today"] = record.Today.InWords(),
            ["case"] = Of(record.Case),
            ["process"] = new JsonObject
            {
                ["id"] = record.Process.Id,
                ["title"] = record.Process.Title,
                ["citation"] = record.Process.Citation,
            },
            ["facility"] = Plain(setting.Facility),
            ["device"] = Of(setting.Device, setting.Controls),
            ["contact"] = Of(setting.Primary(ContactKind.Facility)),
            ["agency"] = Of(setting.Primary(ContactKind.Agency)),
            ["permits"] = List(setting.GoverningPermits, Plain),
            ["monitors"] = List(setting.Monitors, Of),
            ["limits"] = List(setting.Limits, limit => With(limit, limit.ToString())),
            ["controls"] = List(setting.Controls, control => With(control, control.Name)),
            ["facts"] = record.Text.ToTemplate(record.Process.Facts, record.Facts),
            ["values"] = Plain(record.Facts.ToDictionary()),
            ["steps"] = Map(record.Process.Steps.Select(step => (step.Id, Of(record, step)))),
            ["deadlines"] = Map(record.Deadlines.Select(d => (d.Deadline.Id, Of(d.Deadline)))),
        };
    }

    public static JsonObject? Of(Contact? contact) => contact is null ? null : With(contact, contact.ToString());

    public static JsonObject? Of(CemsMonitor? monitor) => monitor is null ? null : With(monitor, monitor.Name);

    public static JsonObject? Of(Case? other) =>
        other is null
            ? null
            : new()
            {
                ["number"] = other.Number,
                ["title"] = other.Title,
                ["text"] = other.ToString(),
            };

    public static JsonObject Map(IEnumerable<(string Key, JsonObject? Value)> members) =>
        new(members.Select(member => KeyValuePair.Create<string, JsonNode?>(member.Key, member.Value)));

    private static JsonObject? Of(Deadline deadline) =>
        new() { ["due"] = deadline.Due.InWords(), ["because"] = deadline.Because };

    private static JsonObject? Of(CaseRecord record, StepDefinition step)
    {
        if (record.Taken(step.Id).LastOrDefault() is not { } last)
        {
            return null;
        }

        var values = record.Text.ToTemplate(step.Fields, last.Details);
        values["on"] = last.On.InWords();
        return values;
    }

    public static JsonObject? Of(Device? device, IReadOnlyList<ControlEquipment> controls)
    {
        if (device is null)
        {
            return null;
        }

        (string Label, string Text)[] parts =
        [
            ("", device.Description.Length > 0 ? $"{device.Name}: {device.Description}" : device.Name),
            ("Manufacturer and model: ", $"{device.Manufacturer} {device.Model}".Trim()),
            ("Rated capacity: ", device.RatedCapacity is { } rated ? $"{rated:#,0.###} {device.CapacityUnit}" : ""),
            ("Fuels: ", device.Fuels),
            ("Control equipment: ", string.Join(", ", controls.Select(control => control.Name))),
        ];
        var values = With(device, device.Name);
        values["summary"] = string.Join(
            ' ',
            parts.Where(p => p.Text.Length > 0).Select(p => $"{p.Label}{p.Text.TrimEnd('.', ' ')}.")
        );
        return values;
    }

    private static JsonObject Plain<T>(T value) => JsonSerializer.SerializeToNode(value, Options)!.AsObject();

    private static JsonObject With<T>(T value, string? text)
    {
        var values = Plain(value);
        values["text"] = text;
        return values;
    }

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> of) => new([.. items.Select(of)]);

    private sealed class DayInWords : JsonConverter<DateOnly>
    {
        public override DateOnly Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, DateOnly value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.InWords());
    }
}
