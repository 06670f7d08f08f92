using RegWorkflow.Application.Calendar;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Workflows;
using static RegWorkflow.Application.Tests.Duties.DutyTesting;

namespace RegWorkflow.Application.Tests.Duties;

/// <summary>A plant whose boiler can be given the duties of a tested or of a monitored device.</summary>
public abstract class DutyPlant : IAsyncLifetime
{
    private protected const string Periodic = "nox-ract-periodic-test";

    private protected TestApp App { get; private set; } = null!;

    private protected TestPlant Plant { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Plant = await TestPlant.AddAsync(App = await TestApp.StartAsync());

    public async ValueTask DisposeAsync()
    {
        await App.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    private protected Task TestedAsync(string day) =>
        App.AnswerAsync(Plant, a => (a.NoxRact, a.LastNoxTest) = (NoxRact.Subject, Day(day)));

    private protected async Task<CemsMonitor> MonitoredAsync(string lastRata = "2026-05-12")
    {
        var monitor = await SampleValues.AddMonitorAsync(App, Plant.Boiler, Pollutants.NOx);
        await App.AnswerAsync(Plant, a =>
            (a.NoxRact, a.LastRata, a.LastGasAudit) = (NoxRact.Subject, Day(lastRata), Day("2026-11-10"))
        );
        return monitor;
    }
}
