using Microsoft.Extensions.Logging;

namespace RegWorkflow.Application.Sweeps;

/// <summary>The order of a sweep: what a stage finds is told by the next and sent by the one after.</summary>
internal enum SweepStage
{
    Collect,
    OpenCases,
    QueueNotices,
    Send,
    Maintain,
}

/// <summary>Background work that is safe to repeat, and that catches up by itself after downtime.</summary>
internal interface ISweepStep
{
    SweepStage Stage { get; }

    Task RunAsync(CancellationToken cancellation);
}

public sealed partial class Sweep(IServiceProvider services, ILogger<Sweep> logger)
{
    /// <summary>Runs every step, also after one has failed: a broken import must not hold back a reminder.</summary>
    /// <returns>The failures, none when all went well.</returns>
    public async Task<IReadOnlyList<Exception>> RunAsync(CancellationToken cancellation = default)
    {
        List<Exception> failures = [];
        foreach (var step in services.GetServices<ISweepStep>().OrderBy(step => step.Stage))
        {
            cancellation.ThrowIfCancellationRequested();
            try
            {
                await step.RunAsync(cancellation);
            }
            catch (Exception failure) when (!cancellation.IsCancellationRequested)
            {
                LogFailure(step.GetType().Name, failure);
                failures.Add(failure);
            }
        }

        return failures;
    }

    [LoggerMessage(LogLevel.Error, "The sweep's step {Step} failed.")]
    private partial void LogFailure(string step, Exception failure);
}
