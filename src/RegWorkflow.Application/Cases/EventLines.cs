using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

public static class EventLines
{
    /// <summary>What an event recorded, a line each, for the case's history and the audit history.</summary>
    public static IEnumerable<string> Of(CaseRecord record, CaseEvent recorded)
    {
        var facts = record.Process.Facts.Where(fact => recorded.Facts.ContainsKey(fact.Id));
        var lines = facts.Select(fact => Line(fact, recorded.Facts[fact.Id]));
        return lines
            .Concat(FieldsOf(record, recorded).Select(field => Line(field, recorded.Details[field.Id])))
            .Append(recorded.Note)
            .Where(line => line.Length > 0);

        string Line(FieldDefinition field, string value) =>
            $"{field.Label}: {(value.Length == 0 ? "(cleared)" : record.Show(field, value))}";
    }

    /// <summary>The step's fields that were filled in.</summary>
    public static IEnumerable<FieldDefinition> FieldsOf(CaseRecord record, CaseEvent recorded) =>
        record
            .Process.Steps.Where(step => recorded.Kind == CaseEventKind.Step && step.Id == recorded.Key)
            .SelectMany(step => step.Fields)
            .Where(field => recorded.Details.ContainsKey(field.Id));
}
