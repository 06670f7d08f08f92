using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <param name="Version">0 while the value is the field's default, which follows the facility.</param>
/// <param name="Applies">False where the field's condition hides it.</param>
/// <param name="Problem">What is missing or wrong; null when nothing is, or when it does not apply.</param>
public sealed record FilledField(FieldDefinition Definition, string Value, int Version, bool Applies, string? Problem);

/// <param name="Lock">Why it can no longer be edited; null while it can.</param>
public sealed record FilledForm(FormDefinition Definition, IReadOnlyList<FilledField> Fields, string? Lock)
{
    /// <summary>The values of the fields that apply, as typed.</summary>
    public IReadOnlyDictionary<string, string> Values =>
        Fields.Where(f => f.Applies).ToDictionary(f => f.Definition.Id, f => f.Value);

    /// <summary>A field's value in its stored spelling; empty where it is empty, invalid or hidden.</summary>
    public string this[string fieldId] =>
        Fields.FirstOrDefault(f => f.Definition.Id == fieldId) is { Applies: true, Problem: null } valid
            ? FieldReader.Read(valid.Definition, valid.Value).Value ?? ""
            : "";

    /// <summary>The heading that a field stands under: its own, or the last one before it.</summary>
    public string? SectionOf(FilledField member) =>
        member.Definition.Section
        ?? Fields.TakeWhile(f => f != member).LastOrDefault(f => f.Definition.Section is not null)?.Definition.Section;

    /// <summary>Its section's heading, where it is the first field there that applies.</summary>
    public string? HeadingOver(FilledField member) =>
        Fields.TakeWhile(f => f != member).LastOrDefault(f => f.Applies) is { } before
        && SectionOf(before) == SectionOf(member)
            ? null
            : SectionOf(member);

    public IEnumerable<Finding> Findings(string? holdsBack) =>
        Fields
            .Where(f => f.Problem is not null)
            .Select(f => new Finding($"{f.Definition.Label}: {f.Problem}", holdsBack, Definition.Id, f.Definition.Id));
}
