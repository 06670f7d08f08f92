using RegWorkflow.Application.Cases;
using RegWorkflow.Calculations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>An entry of a calculation field, worked out.</summary>
internal sealed record CaseCalculation(
    string FormId,
    FieldDefinition Field,
    Calculation Calculation,
    CalculationEntry Entry,
    Outcome Outcome
)
{
    /// <summary>What tells it from the field's other entries; empty for an only entry without a name.</summary>
    public string Name { get; private init; } = "";

    /// <summary>True for a test of a monitor that the field holds a later result for.</summary>
    public bool IsRepeated { get; private init; }

    public bool IsRepeat { get; private init; }

    public string Title =>
        Name is "" || Field.Label.StartsWith($"{Name} ", StringComparison.Ordinal)
            ? Field.Label
            : $"{Field.Label}: {Name}";

    public Worked? Worked => Outcome.Worked;

    public bool Failed => Worked?.Verdict is Verdict.Failed;

    public string Summary =>
        Worked is not { } worked ? "Not complete."
        : worked.Verdict is Verdict.NotAssessed ? worked.Summary
        : $"{worked.Verdict.Words()}. {worked.Summary}";

    /// <summary>Those of the fields that apply, in the order of the forms.</summary>
    public static IReadOnlyList<CaseCalculation> Of(CaseRecord record) =>
        [
            .. from form in record.Forms
            from field in FieldsOf(form)
            from calculation in Of(field.Definition, field.Value, form.Definition.Id)
            select calculation,
        ];

    public static IEnumerable<FilledField> FieldsOf(FilledForm form) =>
        form.Fields.Where(field => field is { Applies: true, Definition.Type: CalculationEntry.FieldType });

    public static IReadOnlyList<CaseCalculation> Of(FieldDefinition field, string value, string formId = "")
    {
        var calculation = CalculationCatalog.Find(field.Of!)!;
        var all = CalculationEntry
            .Read(value)
            .ConvertAll(entry => new CaseCalculation(formId, field, calculation, entry, entry.Run(calculation)));
        return [.. all.Select(Named)];

        CaseCalculation Named(CaseCalculation one, int index)
        {
            var series = all.Where(one.HasSubjectOf)
                .OrderBy(other => other.Entry.Completed ?? DateTime.MaxValue)
                .ToList();
            var turn = series.FindIndex(other => ReferenceEquals(other, one));
            var name =
                one.Entry.Name.Trim() is { Length: > 0 } typed ? typed
                : all.Count > 1 ? $"Entry {index + 1}"
                : "";
            return one with
            {
                Name = turn switch
                {
                    0 => name,
                    1 => $"{name}, repeat",
                    _ => $"{name}, repeat {turn}",
                },
                IsRepeat = turn > 0,
                IsRepeated = series.Skip(turn + 1).Any(later => later.Worked is not null),
            };
        }
    }

    /// <summary>True when all are worked out, one has passed, and no failure stands unrepeated.</summary>
    public static bool AllPassed(IReadOnlyList<CaseCalculation> calculations) =>
        calculations.Any(one => one.Worked?.Verdict is Verdict.Passed)
        && calculations.All(one => one.Worked is not null && (!one.Failed || one.IsRepeated));

    private bool HasSubjectOf(CaseCalculation other) =>
        ReferenceEquals(other, this)
        || (
            MonitorTest.Of(Calculation) is not null
            && other.Entry.MonitorId == Entry.MonitorId
            && (Entry.MonitorId is not null || other.Entry.Name == Entry.Name)
        );
}
