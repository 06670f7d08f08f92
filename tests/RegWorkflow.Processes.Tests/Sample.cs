using System.Globalization;

namespace RegWorkflow.Processes.Tests;

internal static class Sample
{
    public const string Heading = "id: sample\nversion: 1\ntitle: Sample\ncitation: Rule 1\nsummary: A sample.\n";
    public const string OneStep =
        "tracks: { work: { title: Work, done: Done, steps: { do: { title: Do it, to: Done } } } }\n";

    public static WorkflowFolders BuiltIn { get; } = new(new ProcessReader(), WorkflowFolders.BuiltIn);

    public static DateOnly Day(string iso) => DateOnly.Parse(iso, CultureInfo.InvariantCulture);

    /// <param name="body">It starts on line 6.</param>
    public static ProcessDefinition Read(string body, string? part = null) =>
        new ProcessReader([], ["known"]).Read("sample", name => name == "sample.yaml" ? Heading + body
            : name == "parts/part.yaml" ? part
            : null);

    /// <summary>A process with one deadline, the date facts a and b, and the whole number n.</summary>
    public static ProcessDefinition WithDue(string due) =>
        Read(
            "facts: { a: { label: A, type: date, phrase: the start }, b: { label: B, type: date }, n: { label: N, type: whole-number }, y: { label: Y, type: year } }\n"
                + $"deadlines: {{ d: {{ title: D, citation: Rule 2, due: {due}, metBy: do }} }}\n{OneStep}"
        );

    /// <param name="facts">As on the command line.</param>
    public static Facts FactsOf(this ProcessDefinition process, string facts) =>
        Facts.Read(
            process,
            facts
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Select(fact => fact.Split('='))
                .ToDictionary(fact => fact[0], fact => fact[1])
        );

    public static IReadOnlyList<Deadline> DeadlinesOf(this ProcessDefinition process, string facts) =>
        Schedule.Of(process.FactsOf(facts), WorkingDays.Standard);
}
