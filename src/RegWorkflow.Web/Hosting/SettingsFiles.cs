using RegWorkflow.Application;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Web.Hosting;

/// <summary>Settings come from the working folder, then the data folder, then the environment; the later wins.</summary>
internal static class SettingsFiles
{
    private const string FileName = "appsettings.json";

    private static readonly Dictionary<string, string?> Defaults = new()
    {
        ["Logging:LogLevel:Default"] = "Warning",
        // It warns at every first start that keys are stored unencrypted; the data folder's permissions guard them.
        ["Logging:LogLevel:Microsoft.AspNetCore.DataProtection.KeyManagement"] = "Error",
    };

    public static IConfigurationRoot Read(DataFolder folder) => Read(Environment.CurrentDirectory, folder.Root);

    public static string DefaultDataFolder() =>
        Read(Environment.CurrentDirectory)["DataFolder"] is { Length: > 0 } named
            ? named
            : Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "RegWorkflow"
            );

    private static IConfigurationRoot Read(params string[] folders)
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection(Defaults);
        foreach (var file in folders.Select(folder => Path.Combine(folder, FileName)).Where(File.Exists))
        {
            settings.AddJsonFile(file);
        }

        try
        {
            return settings.AddEnvironmentVariables("ASPNETCORE_").AddEnvironmentVariables().Build();
        }
        catch (InvalidDataException unreadable)
        {
            throw new RefusedException($"{unreadable.Message} {unreadable.GetBaseException().Message}");
        }
    }
}
