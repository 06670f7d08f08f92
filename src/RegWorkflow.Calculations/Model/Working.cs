namespace RegWorkflow.Calculations;

/// <summary>Collects the steps, checks and notes of one calculation as it goes.</summary>
internal sealed class Working(Lazy<Sheet> inputs, string citation, string edition)
{
    private readonly string _citation = citation;
    private readonly List<WorkedStep> _steps = [];
    private readonly List<LimitCheck> _checks = [];
    private readonly List<string> _notes = [];

    /// <summary>Cited by the steps and checks that follow, unless they name another place.</summary>
    public string Cite { get; set; } = citation;

    public bool AllMet => _checks.TrueForAll(check => check.Met);

    /// <summary>Whether every check is met; null when there was none.</summary>
    public bool? Outcome => _checks is [] ? null : AllMet;

    /// <summary>The labels of the checks that failed, for a summary.</summary>
    public string Failures => string.Join("; ", _checks.Where(check => !check.Met).Select(check => check.Label));

    /// <summary>Refuses input outside its declared ranges, then starts an empty working.</summary>
    public static Working Begin<TInput>(TInput input, string citation, string edition = Editions.InForce)
        where TInput : class
    {
        InputCheck.Record(input);
        return new(new(() => Sheet.Of(input)), citation, edition);
    }

    public double Step(
        string label,
        string equation,
        FormattableString numbers,
        double value,
        string unit = "",
        string? cite = null
    )
    {
        Refuse.If(!double.IsFinite(value), "input", $"these numbers give no finite value for \"{label}\".");
        _steps.Add(new(label, equation, Figures.Equation(numbers), value + 0.0, unit, cite ?? Cite));
        return value;
    }

    public double Mean(string label, IReadOnlyList<double> values, string unit = "") =>
        Step(label, "Σx / n", $"({values}) / {values.Count}", values.Average(), unit);

    /// <summary>Records a requirement that is met by any one of the criteria. Null stands for one that does not apply.</summary>
    public bool Check(string label, params Criterion?[] anyOf)
    {
        List<Criterion> criteria = [.. anyOf.OfType<Criterion>()];
        _checks.Add(new(label, criteria, criteria.Exists(criterion => criterion.Met), Cite));
        return _checks[^1].Met;
    }

    public bool Confirm(string label, bool met)
    {
        _checks.Add(new(label, [], met, Cite));
        return met;
    }

    public void Note(string note) => _notes.Add(note);

    public void NoteIf(bool condition, string note)
    {
        if (condition)
        {
            Note(note);
        }
    }

    public Worked<TResult> Finish<TResult>(TResult result, FormattableString summary, bool? passed = null)
        where TResult : class =>
        new(inputs, result)
        {
            Verdict = passed switch
            {
                null => Verdict.NotAssessed,
                true => Verdict.Passed,
                false => Verdict.Failed,
            },
            Summary = Figures.Text(summary),
            Citation = _citation,
            Edition = edition,
            Steps = _steps,
            Checks = _checks,
            Notes = _notes,
        };

    /// <summary>Finishes a calculation whose verdict, if it has one, is that of its last check, and says that limit.</summary>
    public Worked<TResult> FinishOnLimit<TResult>(TResult result, FormattableString summary, bool? passed)
        where TResult : class =>
        passed is null
            ? Finish(result, summary)
            : Finish(
                result,
                $"{Figures.Text(summary)} The limit is {string.Join(" or ", _checks[^1].AnyOf.Select(criterion => criterion.LimitText))}.",
                passed
            );

    /// <summary>Finishes a calculation that passes when every check is met.</summary>
    public Worked<TResult> FinishOnChecks<TResult>(TResult result, FormattableString allMet)
        where TResult : class => AllMet ? Finish(result, allMet, true) : Finish(result, $"Not met: {Failures}.", false);
}
