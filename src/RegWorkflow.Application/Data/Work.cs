using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;

namespace RegWorkflow.Application.Data;

/// <summary>One transaction by one actor: its changes and their audit entries are saved together or not at all.</summary>
public sealed class Work : IAsyncDisposable
{
    private readonly List<AuditEntry> _entries = [];
    private readonly List<string> _changes = [];
    private Action? _release;

    internal Work(RegWorkflowDb db, Actor actor, DateTimeOffset now, Action release)
    {
        Db = db;
        Actor = actor;
        // Whole milliseconds, which every database stores exactly: audit hashes cover this value.
        Now = DateTimeOffset.FromUnixTimeMilliseconds(now.ToUnixTimeMilliseconds());
        _release = release;
        db.SavingChanges += (_, _) => NoteEdits();
    }

    public RegWorkflowDb Db { get; }

    public Actor Actor { get; }

    public DateTimeOffset Now { get; }

    /// <summary>Adds an entry to the audit history, with a summary such as "Added the device Boiler 1".</summary>
    public void Audit(Guid? facilityId, string summary, Guid? caseId = null, string details = "") =>
        _entries.Add(
            new AuditEntry
            {
                At = Now,
                ActorId = Actor.UserId,
                ActorName = Actor.Name,
                FacilityId = facilityId,
                CaseId = caseId,
                Summary = StorableText.Of(summary),
                Details = StorableText.Of(details),
            }
        );

    /// <summary>Adds the entity, or copies its values onto the stored one unless someone changed that since.</summary>
    /// <remarks>Check the actor's permission on the stored entity's facility, not only on the one handed in.</remarks>
    /// <returns>The tracked entity.</returns>
    public async Task<T> PutAsync<T>(T edited)
        where T : EditedEntity
    {
        if (await Db.Set<T>().FindAsync(edited.Id) is not { } stored)
        {
            return edited.Version == Guid.Empty
                ? Db.Add(edited).Entity
                : throw new ConflictException("Someone else removed this while you were editing it.");
        }

        RequireUnchanged(stored, edited.Version);
        Db.Entry(stored).CurrentValues.SetValues(edited);
        return stored;
    }

    public static void RequireUnchanged(EditedEntity stored, Guid versionRead)
    {
        if (stored.Version != versionRead)
        {
            throw new ConflictException(
                "Someone else changed this while you were editing it, so your changes were not saved. "
                    + "Open it again to see theirs."
            );
        }
    }

    /// <summary>Saves everything. A change that nobody described with <see cref="Audit"/> is a fault.</summary>
    public Task CommitAsync() =>
        _entries.Count > 0
            ? CommitHousekeepingAsync()
            : throw new InvalidOperationException("A change needs an audit entry.");

    /// <summary>Saves changes that are nobody's act and may need no entry: a retry count, an index, a sweep's time.</summary>
    public async Task CommitHousekeepingAsync()
    {
        await Db.SaveChangesAsync();
        if (_entries.Count > 0)
        {
            _entries[0].Details = StorableText.Of(string.Join('\n', _changes.Prepend(_entries[0].Details)).Trim());
            await AuditChain.AppendAsync(Db, _entries);
        }

        try
        {
            await Db.Database.CommitTransactionAsync();
        }
        catch (Exception failure) when (FullDisk.Caused(failure))
        {
            throw FullDisk.Refusal();
        }

        Release();
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await Db.DisposeAsync();
        }
        finally
        {
            Release();
        }
    }

    private void Release() => Interlocked.Exchange(ref _release, null)?.Invoke();

    private void NoteEdits()
    {
        foreach (var entry in Db.ChangeTracker.Entries<EditedEntity>())
        {
            if (entry.State is EntityState.Added or EntityState.Modified)
            {
                _changes.AddRange(AuditDetails.Of(entry));
                entry.Entity.Version = Guid.NewGuid();
            }
        }
    }
}
