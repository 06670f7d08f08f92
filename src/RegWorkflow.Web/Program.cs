using System.CommandLine;
using System.Data.Common;
using System.Globalization;
using RegWorkflow.Application;
using RegWorkflow.Web.Commands;

const int Failed = 1;
const int BadInput = 2;

// The agency reads US dates and numbers, whatever the server's locale.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.GetCultureInfo("en-US");
CultureInfo.DefaultThreadCurrentUICulture = CultureInfo.DefaultThreadCurrentCulture;

var root = new RootCommand("Runs New Hampshire's air testing and monitoring rule, Env-A 800, for a plant.");
foreach (var command in typeof(ICliCommand).Assembly.InstancesOf<ICliCommand>())
{
    root.Subcommands.Add(command.Build());
}

// Without a subcommand the program serves.
var serves = args.Length == 0 || (args[0].StartsWith('-') && args[0] is not ("--help" or "-h" or "-?" or "--version"));
var parsed = root.Parse(serves ? ["serve", .. args] : args, new() { ResponseFileTokenReplacer = null });
if (parsed.Errors.Count > 0)
{
    Console.Error.WriteLine(string.Join(Environment.NewLine, parsed.Errors.Select(error => error.Message)));
    return BadInput;
}

try
{
    return await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
}
catch (Exception refusal) when (refusal.IsRefusal() || refusal is FileNotFoundException or DirectoryNotFoundException)
{
    Console.Error.WriteLine(refusal.Message);
    return BadInput;
}
catch (Exception fault)
{
    Console.Error.WriteLine(
        fault is IOException or UnauthorizedAccessException ? fault.Message
        : (fault as DbException ?? fault.InnerException as DbException) is { } database
            ? $"The database failed: {database.Message}"
        : fault.ToString()
    );
    return Failed;
}
