using System.CommandLine;
using RegWorkflow.Application;
using RegWorkflow.Processes;

namespace RegWorkflow.Web.Commands;

internal sealed class DeadlinesCommand : ICliCommand
{
    public Command Build()
    {
        var process = new Argument<string>("process") { Description = "A process, such as stack-test." };
        var facts = new Argument<string[]>("facts") { Description = "What is known, such as testStart=2027-05-10." };
        var command = new Command("deadlines", "Prints the deadlines that follow from a process's facts.")
        {
            process,
            facts,
        };
        command.SetAction(parsed => Print(parsed.GetRequiredValue(process), parsed.GetValue(facts) ?? []));
        return command;
    }

    private static void Print(string processId, string[] facts)
    {
        var process = new WorkflowFolders(new ProcessReader(), WorkflowFolders.BuiltIn).Read(processId);
        try
        {
            var deadlines = Schedule
                .Of(Facts.Read(process, Split(facts)), WorkingDays.Standard)
                .ToDictionary(
                    d => d.Id,
                    d => new PrintedDeadline(d.Definition.Title, d.Due, d.SendBy, d.Citation, d.Because)
                );
            JsonOutput.Write(new Output(deadlines));
        }
        catch (ProcessException wrong) when (wrong.Field is { } fact)
        {
            // Pages name a fact by its label; here the user typed its id.
            throw new RefusedException($"{fact}: {wrong.Message}");
        }
    }

    private static Dictionary<string, string> Split(string[] arguments)
    {
        Dictionary<string, string> facts = [];
        foreach (var argument in arguments)
        {
            if (argument.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, { Length: > 0 } value])
            {
                throw new RefusedException($"“{argument}” has no value. Write a fact like testStart=2027-05-10.");
            }

            if (!facts.TryAdd(name, value))
            {
                throw new RefusedException($"{name} is given twice.");
            }
        }

        return facts;
    }

    private sealed record Output(Dictionary<string, PrintedDeadline> Deadlines);

    private sealed record PrintedDeadline(string Title, DateOnly Due, DateOnly SendBy, string Citation, string Because);
}
