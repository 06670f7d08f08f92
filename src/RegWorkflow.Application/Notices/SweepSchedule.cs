using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Hosting.Server.Features;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Quartz;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;

namespace RegWorkflow.Application.Notices;

public static class SweepSchedule
{
    private const int DefaultSeconds = 60;
    private static readonly TimeSpan OutboxInterval = TimeSpan.FromSeconds(10);

    /// <summary>Sweeps while the host runs. A sweep finds for itself what was missed, so one server needs no store.</summary>
    public static IServiceCollection AddSweepSchedule(this IServiceCollection services, IConfiguration configuration)
    {
        var seconds = configuration["Sweep:Seconds"] switch
        {
            null or "" => DefaultSeconds,
            var text when int.TryParse(text, out var number) && number > 0 => number,
            _ => throw new RefusedException("The setting Sweep:Seconds must be a whole number above zero."),
        };
        services.AddQuartz(quartz =>
        {
            if (configuration.PostgresConnection() is { } connection)
            {
                // Servers on one database take turns, and take over the job of one that has died.
                quartz.UsePersistentStore(store =>
                {
                    store.UsePostgres(NpgsqlFactory.Instance, connection);
                    store.UseClustering();
                    store.ProvisionSchema();
                });
            }

            quartz.ScheduleJob<SweepJob>(trigger =>
                trigger.WithIdentity("sweep").WithSimpleSchedule(TimeSpan.FromSeconds(seconds))
            );
            quartz.ScheduleJob<OutboxJob>(trigger => trigger.WithIdentity("outbox").WithSimpleSchedule(OutboxInterval));
        });
        return services.AddQuartzHostedService(options => options.WaitForJobsToComplete = true);
    }
}

/// <summary>Work that is broken off when the host stops, since the next run makes up for it.</summary>
internal abstract class StoppableJob(IHostApplicationLifetime host) : IJob
{
    public async ValueTask Execute(IJobExecutionContext context, CancellationToken cancellationToken = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, host.ApplicationStopping);
        try
        {
            stop.Token.ThrowIfCancellationRequested();
            await RunAsync(context, stop.Token);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // A step that outlasts the host's patience finds its services disposed, which is no fault.
        }
    }

    protected abstract Task RunAsync(IJobExecutionContext context, CancellationToken cancellationToken);
}

[DisallowConcurrentExecution]
internal sealed class SweepJob(SweepRunner runner, IServer server, IHostApplicationLifetime host) : StoppableJob(host)
{
    protected override async Task RunAsync(IJobExecutionContext context, CancellationToken cancellationToken)
    {
        if (
            context.PreviousFireTimeUtc is null
            && server.Features.Get<IServerAddressesFeature>()?.Addresses.FirstOrDefault() is { } bound
        )
        {
            var address = new UriBuilder(bound);
            address.Host = address.Host is "0.0.0.0" or "[::]" ? Environment.MachineName : address.Host;
            await runner.NoteAddressAsync(address.Uri.AbsoluteUri);
        }

        await runner.RunAsync(cancellationToken);
    }
}

/// <summary>Someone waiting for a password reset should not also wait for a sweep that is importing a year of data.</summary>
[DisallowConcurrentExecution]
internal sealed class OutboxJob(MailSender sender, IHostApplicationLifetime host) : StoppableJob(host)
{
    protected override Task RunAsync(IJobExecutionContext context, CancellationToken cancellationToken) =>
        sender.RunAsync(cancellationToken);
}
