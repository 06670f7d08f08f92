using System.CommandLine;
using RegWorkflow.Application;
using RegWorkflow.Application.Data;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Commands;

/// <summary>The <c>--data</c> option of every command that works on an installation.</summary>
internal sealed class DataOption : Option<string>
{
    public DataOption()
        : base("--data")
    {
        HelpName = "DIR";
        Description = "The data folder. Without it: the DataFolder setting, else RegWorkflow in your application data.";
    }

    public DataFolder Folder(ParseResult parsed)
    {
        var path = parsed.GetValue(this) ?? SettingsFiles.DefaultDataFolder();
        return string.IsNullOrWhiteSpace(path) || File.Exists(path)
            ? throw new RefusedException($"--data needs a folder, and \"{path}\" is not one.")
            : new(path);
    }

    /// <summary>The use cases on an existing installation, brought up to date, with no web host.</summary>
    public Task<ServiceProvider> OpenAsync(ParseResult parsed)
    {
        var folder = Folder(parsed);
        return Directory.Exists(folder.Root)
            ? Installation.OpenAsync(folder)
            : throw new RefusedException($"The data folder {folder.Root} does not exist.");
    }
}
