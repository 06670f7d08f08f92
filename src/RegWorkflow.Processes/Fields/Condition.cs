namespace RegWorkflow.Processes;

/// <summary>Holds when all the tests of any one alternative hold.</summary>
public sealed class Condition
{
    private readonly IReadOnlyList<IReadOnlyList<ValueTest>> _alternatives;

    internal Condition(IReadOnlyList<IReadOnlyList<ValueTest>> alternatives) => _alternatives = alternatives;

    public static Condition Always { get; } =
        new([
            [],
        ]);

    public bool Holds(IReadOnlyDictionary<string, string> values) =>
        _alternatives.Any(tests => tests.All(test => test.Holds(values.GetValueOrDefault(test.Field.Id, ""))));

    /// <summary>The condition in words; empty for <see cref="Always"/>.</summary>
    public override string ToString() => string.Join(", or ", _alternatives.Select(t => string.Join(" and ", t)));
}

/// <param name="AnyOf">Options of a choice. For other types "true" means yes or given, "false" no or not given.</param>
internal sealed record ValueTest(FieldDefinition Field, IReadOnlyList<string> AnyOf)
{
    public bool Holds(string value) =>
        Field.Type switch
        {
            FieldTypes.Choice => AnyOf.Contains(value),
            FieldTypes.Choices => FieldValues.ReadList(value).Intersect(AnyOf).Any(),
            FieldTypes.YesNo => AnyOf.Contains(value == "true" ? "true" : "false"),
            _ => AnyOf.Contains(FieldValues.IsEmpty(Field, value) ? "false" : "true"),
        };

    public override string ToString() =>
        Field.Type switch
        {
            FieldTypes.Choice
            or FieldTypes.Choices
                when AnyOf.Count > 1 && Field.Options.ExceptBy(AnyOf, option => option.Value).ToList() is [var other] =>
                $"“{Field.Label}” is not {other.Label}",
            FieldTypes.Choice or FieldTypes.Choices =>
                $"“{Field.Label}” is {string.Join(" or ", AnyOf.Select(value => FieldValues.LabelOf(Field, value)))}",
            FieldTypes.YesNo => $"“{Field.Label}” is {(AnyOf.Contains("true") ? "yes" : "no")}",
            _ => $"“{Field.Label}” is {(AnyOf.Contains("true") ? "" : "not ")}given",
        };
}
