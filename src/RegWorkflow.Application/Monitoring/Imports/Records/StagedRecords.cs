using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Application.Monitoring.Imports.Records;

/// <param name="Create">Makes the record for an import.</param>
internal sealed record Draft<T>(TableRow Row, Func<Guid?, T> Create);

/// <summary>Checks or events that have been read. One that replaces a stored one voids it, and erases nothing.</summary>
internal sealed class StagedRecords<T> : IStagedImport
    where T : FacilityPart
{
    private readonly IRecordKind<T> _kind;
    private readonly RecordRows _rows;
    private readonly Dictionary<RecordKey, (T Record, Draft<T> Draft)> _offered = [];

    public StagedRecords(IRecordKind<T> kind, RecordRows rows, IEnumerable<Draft<T>> drafts, RecordMapping mapping)
    {
        (_kind, _rows) = (kind, rows);
        foreach (var draft in drafts)
        {
            var record = draft.Create(null);
            if (!_offered.TryAdd(kind.KeyOf(record), (record, draft)))
            {
                rows.Skip(draft.Row, $"line {_offered[kind.KeyOf(record)].Draft.Row.Line} has the same time");
            }
        }

        Contents = rows.Finish(
            [.. _offered.Keys.Select(key => new Calculations.Reduction.Period(key.Time, key.Time))],
            mapping
        );
    }

    public FileContents Contents { get; }

    public IReadOnlyList<PreviewLine> Lines { get; init; } = [];

    public IReadOnlyList<PreviewLine> Chart() => Lines;

    public Task<Comparison> CompareAsync(RegWorkflowDb db, CancellationToken cancellation) =>
        CompareAsync(db, (_, _) => { });

    public async Task<Comparison> StoreAsync(Work work, Import import, CancellationToken cancellation)
    {
        var changed = new ChangedDays();
        var comparison = await CompareAsync(work.Db, (draft, stored) =>
        {
            if (stored is null || import.Overlap == OverlapChoice.Replace)
            {
                changed.Add(_rows.Device.Id, _kind.PeriodOf(work.Db.Add(draft.Create(import.Id)).Entity));
            }

            if (stored is not null && import.Overlap == OverlapChoice.Replace && _kind.VoidOf(stored) is null)
            {
                _kind.SetVoid(stored, RecordUndoing.Replaced);
                changed.Add(_rows.Device.Id, _kind.PeriodOf(stored));
            }
        });
        await changed.RecordAsync(work);
        return comparison;
    }

    public void Dispose() { }

    /// <summary>A record that a person voided still counts as stored, so that the next file does not bring it back.</summary>
    private async Task<Comparison> CompareAsync(RegWorkflowDb db, Action<Draft<T>, T?> whenNewOrDifferent)
    {
        var comparison = new Comparison();
        var stored = (await _kind.LoadAsync(db, _rows.Device.FacilityId, Contents.Period))
            .Where(record => _kind.VoidOf(record) != RecordUndoing.Replaced)
            .ToLookup(_kind.KeyOf);
        foreach (var (key, (record, draft)) in _offered)
        {
            if (stored[key].Any(other => _kind.Spell(other) == _kind.Spell(record)))
            {
                comparison.Repeated++;
                continue;
            }

            var rival = stored[key].MinBy(other => _kind.VoidOf(other) is not null);
            if (rival is null)
            {
                comparison.Added++;
            }
            else
            {
                var subject = key.Kind?.Label() ?? _rows.Monitors.First(monitor => monitor.Id == key.OwnerId).Name;
                comparison.Differ(new(subject, key.Time, _kind.Spell(rival), _kind.Spell(record)));
            }

            whenNewOrDifferent(draft, rival);
        }

        return comparison;
    }
}
