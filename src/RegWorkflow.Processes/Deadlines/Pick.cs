namespace RegWorkflow.Processes;

internal enum PickKind
{
    Earliest,
    Latest,
    FirstKnown,
}

/// <summary>One of several dates, from among those that apply and are known.</summary>
internal sealed record Pick(PickKind Kind, IReadOnlyList<DateRule> Rules) : DateRule
{
    private protected override Derived? Apply(Facts facts, Reckoning reckoning)
    {
        var known = Rules.Select(rule => rule.Derive(facts, reckoning)).OfType<Derived>().ToList();
        if (Kind == PickKind.FirstKnown || known.Count < 2)
        {
            return known.FirstOrDefault();
        }

        var picked = Kind == PickKind.Earliest ? known.MinBy(date => date.Day)! : known.MaxBy(date => date.Day)!;
        var others = string.Join(" and ", known.Where(date => date.Day != picked.Day).Select(date => date.Because));
        var comparison = Kind == PickKind.Earliest ? "sooner" : "later";
        return others.Length == 0
            ? picked
            : picked with
            {
                Because = $"{picked.Because}, which is {comparison} than {others}",
            };
    }

    private protected override string InWords()
    {
        var rules = Rules.Select(rule => rule.Describe());
        return Kind == PickKind.FirstKnown
            ? string.Join(", or else ", rules)
            : $"the {Kind.ToString().ToLowerInvariant()} of: {string.Join("; ", rules)}";
    }
}
