using System.CommandLine;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Examples;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Commands;

internal sealed class DemoCommand : ICliCommand
{
    public Command Build()
    {
        var data = new DataOption();
        var command = new Command("demo", "Load the example facility, dated around today, and print how to sign in.")
        {
            data,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                var folder = data.Folder(parsed);
                await using var services = await Installation.OpenAsync(folder);
                var example = await services.GetRequiredService<ExampleLoader>().LoadAsync(Actor.System);
                Console.WriteLine(
                    $"""
                    The example facility is loaded. Start RegWorkflow with

                      regworkflow --data "{folder.Root}"

                    and sign in at the address that it prints ({WebServer.DefaultUrl} unless you set another):

                      E-mail:   {ExampleLoader.Manager}
                      Password: {example.Password}

                    The same password opens the other roles:

                      Responsible official  {ExampleLoader.Official}
                      Contractor            {ExampleLoader.Contractor}
                      Viewer                {ExampleLoader.Viewer}
                    """
                );
            }
        );
        return command;
    }
}
