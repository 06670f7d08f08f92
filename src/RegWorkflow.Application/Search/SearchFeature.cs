using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Search;

internal sealed class SearchFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<IFullText>(
            configuration.PostgresConnection() is null ? new SqliteFullText() : new PostgresFullText()
        );
        services.AddUseCase<Searching>();
        services.AddUseCase<SearchRebuild>();
        services.AddSingleton<FileIndexing>();
        services.AddSingleton<ISweepStep, FileIndexing>();
        services.AddSingleton<ICaseObserver, CaseSearch>();
        services.AddSingleton<ISearchSource, CaseSearch>();
        services.AddSingleton<IStartupStep, IndexCreation>();
    }

    private sealed class IndexCreation(Database database, IFullText fullText) : IStartupStep
    {
        public async Task RunAsync()
        {
            await using var work = await database.BeginAsync(Actor.System);
            await fullText.EnsureAsync(work.Db);
            await work.CommitHousekeepingAsync();
        }
    }
}
