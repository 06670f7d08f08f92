using System.CommandLine;
using RegWorkflow.Application.Operations;
using RegWorkflow.Web.Commands;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Operations;

/// <summary>A command that takes the installation as it finds it: nothing is created or upgraded first.</summary>
internal abstract class MaintenanceCommand<TUseCase>(string name, string description, string? file = null) : ICliCommand
    where TUseCase : notnull
{
    private const int Failed = 1;

    public Command Build()
    {
        var data = new DataOption();
        var path = new Argument<string>("FILE") { Description = file };
        var command = new Command(name, description) { data };
        if (file is not null)
        {
            command.Add(path);
        }

        command.SetAction(
            async (parsed, _) =>
            {
                await using var services = Installation.Services(data.Folder(parsed));
                var problems = await RunAsync(
                    services.GetRequiredService<TUseCase>(),
                    file is null ? "" : Checked(parsed.GetRequiredValue(path))
                );
                foreach (var problem in problems)
                {
                    Console.Error.WriteLine(problem);
                }

                return problems.Count == 0 ? 0 : Failed;
            }
        );
        return command;
    }

    /// <returns>What was found wrong with the data.</returns>
    protected abstract Task<IReadOnlyList<string>> RunAsync(TUseCase useCase, string path);

    protected static IReadOnlyList<string> Tell(VerificationReport report)
    {
        if (report.Problems.Count == 0)
        {
            Console.WriteLine(
                $"Verified: {report.AuditEntries} audit entries and {report.Files} stored files are as they were written."
            );
            Console.WriteLine(
                $"The history ends with the hash {(report.AuditEntries == 0 ? "of no entry yet" : report.AuditHash)}"
            );
        }

        return report.Problems;
    }

    private static string Checked(string path) =>
        string.IsNullOrWhiteSpace(path) ? throw new Application.RefusedException("FILE needs a name.") : path;
}
