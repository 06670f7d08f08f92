namespace RegWorkflow.Application.Data;

/// <summary>Work that a feature needs done once the database is up to date, before anything is served.</summary>
internal interface IStartupStep
{
    Task RunAsync();
}

/// <summary>Brings a data folder to the state that this program expects.</summary>
public sealed class DatabaseSetup(DataFolder folder, Database database, IServiceProvider services)
{
    public async Task PrepareAsync()
    {
        Directory.CreateDirectory(folder.Root);
        await using (var db = database.CreateContext())
        {
            await db.Database.EnsureCreatedAsync();
        }

        foreach (var step in services.GetServices<IStartupStep>())
        {
            await step.RunAsync();
        }
    }
}
