using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Reads the facts that are kept on a case for lists, without replaying it.</summary>
internal static class StoredFacts
{
    public static string TextOf(this Case stored, string fact) => stored.Facts.GetValueOrDefault(fact, "");

    public static DateOnly? DateOf(this Case stored, string fact) =>
        DayText.TryParse(stored.TextOf(fact), out var day) ? day : null;
}
