using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Operations;

/// <summary>Keeps queries quick as the tables grow.</summary>
internal sealed class Tuning(Database database) : ISweepStep
{
    public SweepStage Stage => SweepStage.Maintain;

    public async Task RunAsync(CancellationToken cancellation)
    {
        await using var work = await database.BeginAsync(Actor.System);
        await database.Engine.TuneAsync(work.Db);
        await work.CommitHousekeepingAsync();
    }
}
