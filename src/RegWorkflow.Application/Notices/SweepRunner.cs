using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Notices;

/// <summary>The one row that says how the latest sweep went, whichever process ran it.</summary>
internal sealed class SweepRecord
{
    public int Id { get; init; } = 1;

    public DateTimeOffset RanAt { get; set; }

    public string? Failure { get; set; }

    /// <summary>The address of the server that last swept, for the links in mail that a command writes.</summary>
    public string? ListensOn { get; set; }
}

internal sealed class SweepRecordTable : IEntityTypeConfiguration<SweepRecord>
{
    public void Configure(EntityTypeBuilder<SweepRecord> builder) =>
        builder.Property(record => record.Id).ValueGeneratedNever();
}

/// <param name="Failure">What went wrong in it; null where every step ran.</param>
public sealed record SweepStatus(DateTimeOffset RanAt, string? Failure);

/// <summary>Runs the sweep and keeps its record.</summary>
public sealed class SweepRunner(Sweep sweep, Database database)
{
    public async Task<SweepStatus> RunAsync(CancellationToken cancellation = default)
    {
        var failures = await sweep.RunAsync(cancellation);
        await using var work = await database.BeginAsync(Actor.System);
        var record = await RecordAsync(work);
        record.RanAt = work.Now;
        record.Failure =
            failures.Count == 0
                ? null
                : MailText.OneLine(string.Join(' ', failures.Select(failure => failure.Message)));
        await work.CommitHousekeepingAsync();
        return new(record.RanAt, record.Failure);
    }

    /// <returns>Null before the first sweep has finished.</returns>
    public async Task<SweepStatus?> LatestAsync()
    {
        await using var db = database.Read();
        var record = await db.Set<SweepRecord>().SingleOrDefaultAsync();
        return record is null || record.RanAt == default ? null : new(record.RanAt, record.Failure);
    }

    internal async Task NoteAddressAsync(string address)
    {
        await using var work = await database.BeginAsync(Actor.System);
        (await RecordAsync(work)).ListensOn = address;
        await work.CommitHousekeepingAsync();
    }

    private static async Task<SweepRecord> RecordAsync(Work work) =>
        await work.Db.Set<SweepRecord>().SingleOrDefaultAsync() ?? work.Db.Add(new SweepRecord()).Entity;
}
