using System.Data.Common;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;
using static System.FormattableString;

namespace RegWorkflow.Application.Operations;

public enum HealthTopic
{
    Database,
    Disk,
    Mail,
    Sweep,
    Backup,
}

/// <param name="Status">Unhealthy only where pages cannot be served; degraded where something needs attention.</param>
/// <param name="IsOff">Nothing fails, because it was turned off or never set up.</param>
public sealed record HealthFinding(HealthTopic Topic, HealthStatus Status, string Text, bool IsOff = false);

/// <summary>Whether the installation can keep its promises. The findings are for administrators.</summary>
public sealed class Health
{
    internal const long LeastFreeBytes = 1024L * 1024 * 1024;
    private static readonly TimeSpan OldestSweep = TimeSpan.FromHours(1);
    private static readonly TimeSpan OldestBackup = TimeSpan.FromHours(50);

    private readonly DataFolder _folder;
    private readonly Database _database;
    private readonly MailHealth _mail;
    private readonly SweepRunner _sweeps;
    private readonly ScheduledBackups _backups;
    private readonly TimeProvider _clock;
    private readonly DateTimeOffset _started;

    internal Health(
        DataFolder folder,
        Database database,
        MailHealth mail,
        SweepRunner sweeps,
        ScheduledBackups backups,
        TimeProvider clock
    )
    {
        (_folder, _database, _mail, _sweeps, _backups, _clock) = (folder, database, mail, sweeps, backups, clock);
        _started = clock.GetUtcNow();
    }

    public async Task<IReadOnlyList<HealthFinding>> CheckAllAsync(Actor actor)
    {
        await using var db = _database.Read();
        await db.RequireAdministratorAsync(actor);
        return await Task.WhenAll(Enum.GetValues<HealthTopic>().Select(CheckAsync));
    }

    /// <summary>Checks no permission: the health endpoints tell the status alone.</summary>
    public async Task<HealthFinding> CheckAsync(HealthTopic topic)
    {
        try
        {
            (bool? isWell, var text) = topic switch
            {
                HealthTopic.Database => await DatabaseAsync(),
                HealthTopic.Disk => Disk(),
                HealthTopic.Mail => await MailAsync(),
                HealthTopic.Sweep => await SweepAsync(),
                _ => await BackupAsync(),
            };
            return new(
                topic,
                isWell == false ? HealthStatus.Degraded : HealthStatus.Healthy,
                text,
                IsOff: isWell is null
            );
        }
        catch (Exception failure)
            when (failure is DbException or IOException or UnauthorizedAccessException or InvalidOperationException)
        {
            var status = topic == HealthTopic.Database ? HealthStatus.Unhealthy : HealthStatus.Degraded;
            return new(topic, status, failure.GetBaseException().Message);
        }
    }

    private async Task<(bool?, string)> DatabaseAsync()
    {
        await using var db = _database.Read();
        var entries = (await db.Set<Installation>().SingleAsync()).AuditSequence;
        return (true, Invariant($"{_database.Engine.Name} answers. The history has {entries:N0} entries."));
    }

    private (bool?, string) Disk()
    {
        var free = FreeSpace.Of(_folder.Root);
        var text = Invariant($"{free / (double)LeastFreeBytes:N1} GB free for {_folder.Root}.");
        return free >= LeastFreeBytes
            ? (true, text)
            : (false, $"Only {text} Once the disk is full, nothing can be saved.");
    }

    private async Task<(bool?, string)> MailAsync() =>
        await _mail.WarningAsync(Actor.System) is { } warning
            ? (warning.IsFailure ? false : null, $"{warning.Text} {warning.Cause}".Trim())
            : (true, "No message is failing.");

    private async Task<(bool?, string)> SweepAsync()
    {
        var latest = await _sweeps.LatestAsync();
        var isRecent = _clock.GetUtcNow() - (latest?.RanAt ?? _started) <= OldestSweep;
        return latest is null ? (isRecent, "The first sweep has not finished yet.")
            : latest.Failure is not null ? (false, $"The last sweep had a failure: {latest.Failure}")
            : (isRecent, $"Deadlines and mail were last checked {Ago(latest.RanAt)}.");
    }

    private async Task<(bool?, string)> BackupAsync()
    {
        await using var db = _database.Read();
        var failure = (await db.Set<Installation>().SingleAsync()).BackupFailure;
        DateTimeOffset? madeAt = _backups.Nightly().FirstOrDefault()?.LastWriteTimeUtc;
        return !_backups.IsOn ? (null, "Nightly backups are turned off.")
            : failure.Length > 0 ? (false, $"The last nightly backup had a failure: {failure}")
            : (
                _clock.GetUtcNow() - (madeAt ?? _started) <= OldestBackup,
                madeAt is null
                    ? "The first nightly backup is still to come."
                    : $"The last nightly backup was made {Ago(madeAt.Value)}."
            );
    }

    private string Ago(DateTimeOffset moment) =>
        (_clock.GetUtcNow() - moment) switch
        {
            { TotalMinutes: < 2 } => "just now",
            { TotalHours: < 2 } age => Invariant($"{(int)age.TotalMinutes} minutes ago"),
            { TotalDays: < 2 } age => Invariant($"{(int)age.TotalHours} hours ago"),
            var age => Invariant($"{age.Days} days ago"),
        };
}
