using System.CommandLine;
using System.Net.Sockets;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Accounts;
using RegWorkflow.Web.Commands;

namespace RegWorkflow.Web.Hosting;

internal sealed class ServeCommand : ICliCommand
{
    public Command Build()
    {
        var data = new DataOption();
        var urls = new Option<string>("--urls")
        {
            HelpName = "URL",
            Description = $"Where to listen; several are separated by semicolons. Default: {WebServer.DefaultUrl}",
        };
        var command = new Command("serve", "Run the web app. This is also what happens without a command.")
        {
            data,
            urls,
        };
        command.SetAction(
            async (parsed, _) =>
            {
                var folder = data.Folder(parsed);
                await using var app = await WebServer.BuildAsync(folder, parsed.GetValue(urls));
                await StartAsync(app);
                Console.WriteLine($"RegWorkflow is running at {string.Join(" and ", app.Urls)}");
                Console.WriteLine($"Data folder: {folder.Root}");
                if (await app.Services.GetRequiredService<FirstRun>().IsPendingAsync())
                {
                    var token = app.Services.GetRequiredService<SetupToken>().Value;
                    Console.WriteLine("Open that address to create the administrator.");
                    Console.WriteLine($"From another machine, it asks for this set-up token: {token}");
                }

                await app.WaitForShutdownAsync(CancellationToken.None);
            }
        );
        return command;
    }

    private static async Task StartAsync(WebApplication app)
    {
        try
        {
            await app.StartAsync();
        }
        catch (IOException taken)
        {
            throw new IOException($"{taken.Message} Choose another address with --urls.", taken);
        }
        catch (SocketException denied)
        {
            throw new IOException(
                $"Cannot listen: {denied.Message}. The address must be this machine's, and a port below 1024 takes a privilege. Choose another with --urls.",
                denied
            );
        }
    }

    /// <summary>The server would take a mistyped port as part of a host name, and listen on every interface.</summary>
    internal static string Checked(string urls)
    {
        foreach (var url in urls.Split(';', StringSplitOptions.TrimEntries))
        {
            var named = url.Replace("://*", "://any", StringComparison.Ordinal)
                .Replace("://+", "://any", StringComparison.Ordinal);
            if (
                !Uri.TryCreate(named, UriKind.Absolute, out var address)
                || address is not { Scheme: "http" or "https", PathAndQuery: "/" }
            )
            {
                throw new RefusedException(
                    $"--urls, or the setting Urls: \"{url}\" is not an address like {WebServer.DefaultUrl}."
                );
            }
        }

        return urls;
    }
}
