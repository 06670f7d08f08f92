using RegWorkflow.Application;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Web.Hosting;

/// <summary>The use cases on a data folder, for commands that start no web host.</summary>
internal static class Installation
{
    /// <summary>Touches nothing in the folder.</summary>
    public static ServiceProvider Services(DataFolder folder)
    {
        var settings = SettingsFiles.Read(folder);
        return new ServiceCollection()
            .AddLogging(logging =>
                logging
                    .AddConfiguration(settings.GetSection("Logging"))
                    .AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace)
            )
            .AddRegWorkflow(folder, settings)
            .BuildServiceProvider();
    }

    /// <summary>Creates the folder and its database, or brings them up to date.</summary>
    public static async Task<ServiceProvider> OpenAsync(DataFolder folder)
    {
        var services = Services(folder);
        try
        {
            await services.GetRequiredService<DatabaseSetup>().PrepareAsync();
            return services;
        }
        catch
        {
            await services.DisposeAsync();
            throw;
        }
    }
}
