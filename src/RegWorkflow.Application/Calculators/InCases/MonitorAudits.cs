using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Calculators;

/// <summary>An audit's verdict. It follows from its case, and is kept so that reducing data need not replay every case.</summary>
internal sealed class MonitorAudit : Entity
{
    public required Guid CaseId { get; init; }

    public required Guid DeviceId { get; init; }

    public required Guid MonitorId { get; init; }

    public required string Kind { get; init; }

    /// <summary>In local standard time.</summary>
    public required DateTime Completed { get; init; }

    public required bool Passed { get; init; }

    public required string Citation { get; init; }
}

internal sealed class MonitorAudits : IAuditSource, IEntityTypeConfiguration<MonitorAudit>
{
    public async Task<IEnumerable<(Guid MonitorId, AuditOutcome Outcome)>> OutcomesAsync(
        RegWorkflowDb db,
        Guid deviceId
    ) =>
        (
            await db.Set<MonitorAudit>()
                .AsNoTracking()
                .Where(audit => audit.DeviceId == deviceId)
                .OrderBy(audit => audit.Completed)
                .ToListAsync()
        ).Select(Key);

    public static async Task RewriteAsync(Work work, CaseRecord record)
    {
        var caseId = record.Case.Id;
        await work.Db.SaveChangesAsync();
        var stored = await work.Db.Set<MonitorAudit>().Where(audit => audit.CaseId == caseId).ToListAsync();
        List<MonitorAudit> current = record.Cancellation is null ? [.. Of(record)] : [];
        var gone = stored.ExceptBy(current.Select(Key), Key).ToList();
        var added = current.ExceptBy(stored.Select(Key), Key).ToList();
        work.Db.RemoveRange(gone);
        work.Db.AddRange(added);
        foreach (var device in gone.Concat(added).GroupBy(audit => audit.DeviceId))
        {
            MonitoringChanges.Watch(work, device.Key, device.Min(audit => audit.Completed));
        }
    }

    public void Configure(EntityTypeBuilder<MonitorAudit> builder)
    {
        builder.HasOne<Case>().WithMany().HasForeignKey(audit => audit.CaseId);
        builder.HasIndex(audit => audit.DeviceId);
    }

    private static (Guid, AuditOutcome) Key(MonitorAudit audit) =>
        (audit.MonitorId, new(audit.Kind, audit.Completed, audit.Passed, audit.Citation));

    // The join keeps an entry from naming another device's or another facility's monitor.
    private static IEnumerable<MonitorAudit> Of(CaseRecord record) =>
        from one in CaseCalculation.Of(record)
        join monitor in record.Setting.Monitors on one.Entry.MonitorId equals monitor.Id
        let test = MonitorTest.Of(one.Calculation)
        where test?.Audit is not null && one.Worked is not null
        select new MonitorAudit
        {
            CaseId = record.Case.Id,
            DeviceId = monitor.DeviceId,
            MonitorId = monitor.Id,
            Kind = test.Audit!,
            Completed = one.Entry.Completed!.Value,
            Passed = !one.Failed,
            Citation = test.Citation,
        };
}
