using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>The cases that a step opens, with the values it hands them.</summary>
internal static class CausedCases
{
    private static readonly FieldDefinition OwnDate = new()
    {
        Id = StepDefinition.OwnDate[1..],
        Label = "Day",
        Type = FieldTypes.Date,
    };

    /// <param name="record">The case with the step already in it.</param>
    public static IEnumerable<NewCase> Of(
        CaseRecord record,
        StepDefinition step,
        CaseEvent added,
        ProcessCatalog catalog
    )
    {
        // By the name that "with" uses after its dollar sign. A step's own field hides a fact of the same name.
        Dictionary<string, (FieldDefinition Field, string Value)> sources = new()
        {
            [OwnDate.Id] = (OwnDate, added.On.Iso()),
        };
        var all = EventLines
            .FieldsOf(record, added)
            .Select(field => (field.Id, field, added.Details[field.Id]))
            .Concat(record.Process.Facts.Select(fact => (fact.Id, fact, record.Facts.Text(fact.Id))))
            .Concat(
                record.Forms.SelectMany(
                    form => form.Fields,
                    (form, f) => ($"{form.Definition.Id}.{f.Definition.Id}", f.Definition, form[f.Definition.Id])
                )
            );
        foreach (var (name, field, value) in all.Where(source => source.Item3.Length > 0))
        {
            sources.TryAdd(name, (field, value));
        }

        var known = sources.ToDictionary(source => source.Key, source => source.Value.Value);
        foreach (var child in step.Opens.Where(child => child.When.Holds(known)))
        {
            var process = catalog.Get(child.Process);
            var values = child
                .Values.Select(pair => KeyValuePair.Create(pair.Key, ValueFor(Target(process, pair.Key), pair.Value)))
                .Where(pair => pair.Value.Length > 0)
                .ToLookup(pair => pair.Key.Contains('.', StringComparison.Ordinal));
            yield return new(
                record.Case.FacilityId,
                child.Process,
                process.Device == DeviceNeed.None ? null : record.Case.DeviceId,
                values[false].ToDictionary()
            )
            {
                FormValues = values[true].ToDictionary(),
                AssigneeId = record.Case.AssigneeId,
                ParentId = record.Case.Id,
                CauseId = added.Id,
                Because = $"Opened by {record.Case.Number}: {step.Recorded}.",
            };
        }

        // Text gets a value as people read it; any other type gets it as stored.
        string ValueFor(FieldDefinition target, string given) =>
            !given.StartsWith('$') ? given
            : !sources.TryGetValue(given[1..], out var source) ? ""
            : target.Type is FieldTypes.Text or FieldTypes.Paragraph ? record.Show(source.Field, source.Value)
            : source.Value;
    }

    private static FieldDefinition Target(ProcessDefinition process, string name) =>
        name.Split('.') is [var form, var field] ? process.Form(form).Field(field) : process.Fact(name);
}
