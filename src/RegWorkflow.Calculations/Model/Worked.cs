namespace RegWorkflow.Calculations;

public enum Verdict
{
    /// <summary>The calculation has no limit, or none was given.</summary>
    NotAssessed,
    Passed,
    Failed,
}

/// <summary>One line of working: the equation, the same with this test's numbers put in, and its unrounded value.</summary>
public sealed record WorkedStep(
    string Label,
    string Equation,
    string Numbers,
    double Value,
    string Unit,
    string Citation
)
{
    public string ValueText => Figures.WithUnit(Figures.Significant(Value), Unit);
}

/// <summary>A requirement that any one of its criteria meets. One that is a plain yes or no has no criteria.</summary>
public sealed record LimitCheck(string Label, IReadOnlyList<Criterion> AnyOf, bool Met, string Citation);

/// <summary>A calculation's outcome with all that is needed to check it by hand.</summary>
public abstract record Worked
{
    public required Verdict Verdict { get; init; }

    /// <summary>The outcome in a sentence or two.</summary>
    public required string Summary { get; init; }

    public required string Citation { get; init; }

    public required string Edition { get; init; }

    public required IReadOnlyList<WorkedStep> Steps { get; init; }

    public required IReadOnlyList<LimitCheck> Checks { get; init; }

    /// <summary>What the rule asks for next, and what the calculation assumed.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    public abstract Sheet Inputs { get; }

    public abstract Sheet Results { get; }
}

public sealed record Worked<TResult> : Worked
    where TResult : class
{
    private readonly Lazy<Sheet> _inputs;

    internal Worked(Lazy<Sheet> inputs, TResult result) => (_inputs, Result) = (inputs, result);

    public TResult Result { get; }

    public override Sheet Inputs => _inputs.Value;

    public override Sheet Results => Sheet.Of(Result);
}
