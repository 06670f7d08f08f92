using Microsoft.Extensions.Diagnostics.HealthChecks;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Operations;

public sealed class HealthTests
{
    [Fact]
    public async Task A_sweep_that_has_not_run_for_over_an_hour_needs_attention()
    {
        await using var app = await TestApp.StartAsync();
        await app.SweepAsync();

        app.Clock.Advance(TimeSpan.FromHours(1));
        await AssertAsync(app, HealthTopic.Sweep, HealthStatus.Healthy, "60 minutes ago");
        app.Clock.Advance(TimeSpan.FromMinutes(1));
        await AssertAsync(app, HealthTopic.Sweep, HealthStatus.Degraded, "61 minutes ago");
    }

    [Fact]
    public async Task A_nightly_backup_that_cannot_be_written_needs_attention_until_one_is()
    {
        await using var app = await TestApp.StartAsync(new() { ["Backups:Keep"] = "1" });
        await File.WriteAllTextAsync(app.Folder.Backups, "a file where the folder should be");

        await Assert.ThrowsAnyAsync<IOException>(() => app.Get<ScheduledBackups>().RunAsync(default));
        await AssertAsync(app, HealthTopic.Backup, HealthStatus.Degraded, "had a failure");

        File.Delete(app.Folder.Backups);
        app.Clock.Advance(TimeSpan.FromHours(1));
        await app.Get<ScheduledBackups>().RunAsync(default);
        await AssertAsync(app, HealthTopic.Backup, HealthStatus.Healthy, "just now");
        app.Clock.Advance(TimeSpan.FromDays(3));
        await AssertAsync(app, HealthTopic.Backup, HealthStatus.Degraded, "3 days ago");
    }

    [Fact]
    public async Task A_database_that_is_gone_is_unhealthy_and_only_administrators_read_the_findings()
    {
        await using var app = await TestApp.StartAsync(postgres: true);
        var plant = await TestPlant.AddAsync(app);
        await AssertAsync(app, HealthTopic.Database, HealthStatus.Healthy, "PostgreSQL answers");
        await Assert.ThrowsAsync<NotAllowedException>(() => app.Get<Health>().CheckAllAsync(plant.Manager));

        await TestPostgres.DropDatabaseAsync(app.Postgres!);
        app.Postgres = null;

        Assert.Equal(HealthStatus.Unhealthy, (await app.Get<Health>().CheckAsync(HealthTopic.Database)).Status);
    }

    [Fact]
    public async Task While_the_mail_server_is_dead_work_goes_on_and_its_mail_arrives_once_afterwards()
    {
        var dead = new LoopbackSmtp();
        var settings = dead.Settings();
        await dead.DisposeAsync();
        await using var app = await TestApp.StartAsync(settings);
        var plant = await TestPlant.AddAsync(app);
        await app.AlertAsync(plant, "example");
        for (var hour = 0; hour < 4; hour++)
        {
            await app.SendMailAsync();
            app.Clock.Advance(TimeSpan.FromHours(1));
        }

        await AssertAsync(app, HealthTopic.Mail, HealthStatus.Degraded, "keeps failing");

        await using var alive = new LoopbackSmtp();
        settings["Mail:Smtp:Port"] = $"{alive.Port}";
        await app.RestartAsync();
        await app.SendMailAsync();
        await app.SendMailAsync();

        Assert.Single(alive.Received);
        await AssertAsync(app, HealthTopic.Mail, HealthStatus.Healthy, "No message is failing");
    }

    private static async Task AssertAsync(TestApp app, HealthTopic topic, HealthStatus status, string words)
    {
        var finding = await app.Get<Health>().CheckAsync(topic);
        Assert.Contains(words, finding.Text);
        Assert.Equal(status, finding.Status);
    }
}
