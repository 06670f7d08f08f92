namespace RegWorkflow.Application.Cases;

internal static class FactChecks
{
    /// <summary>Refuses given facts that refer to nothing at the facility, or that a module cannot accept.</summary>
    public static void Require(CaseRecord record, IEnumerable<string> given, CaseExtensions extensions)
    {
        foreach (var fact in given.Where(record.Facts.ContainsKey).Select(record.Process.Fact))
        {
            if (record.Text.Problem(fact, record.Facts[fact.Id]) is { } problem)
            {
                throw new RefusedException($"{fact.Label}: {problem}", fact.Id);
            }
        }

        foreach (var module in extensions.ModulesOf(record.Process))
        {
            module.CheckFacts(record.Facts);
        }
    }
}
