using System.Collections.ObjectModel;
using System.Globalization;

namespace RegWorkflow.Processes;

/// <summary>The checked facts of a case, defaults included. A fact that is not known is absent.</summary>
public sealed class Facts : ReadOnlyDictionary<string, string>
{
    private Facts(ProcessDefinition process, Dictionary<string, string> values)
        : base(values) => Process = process;

    public ProcessDefinition Process { get; }

    /// <summary>Reads facts as typed, refusing the first that is unknown, invalid or out of order.</summary>
    public static Facts Read(ProcessDefinition process, IEnumerable<KeyValuePair<string, string>> typed)
    {
        var facts = Stored(process, typed.Select(fact => KeyValuePair.Create(fact.Key, ReadOne(process, fact))));
        foreach (var fact in process.Facts)
        {
            if (fact.NotBefore is { } other && facts.Date(fact.Id) < facts.Date(other))
            {
                throw new ProcessException(
                    $"{fact.Label}: {facts.Show(fact.Id)} is before “{process.Fact(other).Label}”, {facts.Show(other)}.",
                    fact.Id
                );
            }
        }

        return facts;
    }

    /// <summary>Takes values that were checked when they were recorded. A later value replaces an earlier one.</summary>
    public static Facts Stored(ProcessDefinition process, IEnumerable<KeyValuePair<string, string>> stored)
    {
        var latest = stored.GroupBy(fact => fact.Key).ToDictionary(same => same.Key, same => same.Last().Value);
        var values = process
            .Facts.Select(f => (f.Id, Value: latest.GetValueOrDefault(f.Id) is { Length: > 0 } v ? v : f.Default))
            .Where(fact => fact.Value is not null);
        return new(process, values.ToDictionary(fact => fact.Id, fact => fact.Value!));
    }

    /// <summary>The required facts that apply and are not known.</summary>
    public IEnumerable<FieldDefinition> Missing =>
        Process.Facts.Where(fact =>
            fact is { Required: true, Later: false } && fact.When.Holds(this) && !ContainsKey(fact.Id)
        );

    public string Text(string id) => this.GetValueOrDefault(id, "");

    public bool IsYes(string id) => Text(id) == "true";

    public DateOnly? Date(string id) => DayText.TryParse(Text(id), out var day) ? day : null;

    public double? Number(string id) => double.TryParse(Text(id), CultureInfo.InvariantCulture, out var n) ? n : null;

    public Quarter? Quarter(string id) => Processes.Quarter.TryParse(Text(id), out var quarter) ? quarter : null;

    public Guid? Reference(string id) => Guid.TryParse(Text(id), out var reference) ? reference : null;

    public IReadOnlyList<string> List(string id) => FieldValues.ReadList(Text(id));

    public string Show(string id) => FieldValues.Show(Process.Fact(id), Text(id));

    private static string ReadOne(ProcessDefinition process, KeyValuePair<string, string> typed)
    {
        var fact = process.Fact(typed.Key);
        var reading = FieldReader.Read(fact, typed.Value);
        return reading.Value ?? throw new ProcessException($"{fact.Label}: {reading.Problem}", fact.Id);
    }
}
