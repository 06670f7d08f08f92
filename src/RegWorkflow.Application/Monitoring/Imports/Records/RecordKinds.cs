using System.Globalization;
using RegWorkflow.Application.Data;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring.Imports.Records;

/// <summary>Two records with the same key are accounts of the same thing.</summary>
internal readonly record struct RecordKey(Guid OwnerId, LogKind? Kind, DateTime Time);

/// <summary>What importing needs to know of a check or an event.</summary>
internal interface IRecordKind<T>
{
    RecordKey KeyOf(T record);

    Period PeriodOf(T record);

    /// <summary>All that it states, so that two records that read alike are alike.</summary>
    string Spell(T record);

    Guid? ImportOf(T record);

    string? VoidOf(T record);

    void SetVoid(T record, string? because);

    /// <summary>Those of the facility whose time lies within the period or at its end.</summary>
    Task<List<T>> LoadAsync(RegWorkflowDb db, Guid facilityId, Period period);
}

internal sealed class CheckRecords : IRecordKind<DriftCheck>
{
    public RecordKey KeyOf(DriftCheck record) => new(record.MonitorId, null, record.Completed);

    public Period PeriodOf(DriftCheck record) => new(record.Completed, record.Completed.AddTicks(1));

    public string Spell(DriftCheck record) =>
        string.Create(
            CultureInfo.InvariantCulture,
            $"zero {record.ZeroResponse:G12} for {record.ZeroReference:G12}, high {record.HighResponse:G12} for {record.HighReference:G12}"
        );

    public Guid? ImportOf(DriftCheck record) => record.ImportId;

    public string? VoidOf(DriftCheck record) => record.VoidedBecause;

    public void SetVoid(DriftCheck record, string? because) => record.VoidedBecause = because;

    public Task<List<DriftCheck>> LoadAsync(RegWorkflowDb db, Guid facilityId, Period period) =>
        db.Set<DriftCheck>()
            .Where(check =>
                check.FacilityId == facilityId && check.Completed >= period.Start && check.Completed <= period.End
            )
            .ToListAsync();
}

internal sealed class EventRecords : IRecordKind<LogEntry>
{
    public RecordKey KeyOf(LogEntry record) => new(record.MonitorId ?? record.DeviceId, record.Kind, record.Start);

    public Period PeriodOf(LogEntry record) => record.Period;

    public string Spell(LogEntry record) =>
        string.Join(
            "; ",
            new[]
            {
                record.End?.ToString("'until' yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) ?? "no end",
                record.Reason,
                record.CorrectiveAction,
            }.Where(part => part.Length > 0)
        );

    public Guid? ImportOf(LogEntry record) => record.ImportId;

    public string? VoidOf(LogEntry record) => record.VoidedBecause;

    public void SetVoid(LogEntry record, string? because) => record.VoidedBecause = because;

    public Task<List<LogEntry>> LoadAsync(RegWorkflowDb db, Guid facilityId, Period period) =>
        db.Set<LogEntry>()
            .Where(entry => entry.FacilityId == facilityId && entry.Start >= period.Start && entry.Start <= period.End)
            .ToListAsync();
}
