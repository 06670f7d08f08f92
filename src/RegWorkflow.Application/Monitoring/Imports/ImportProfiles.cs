using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>Saved mappings, and importing by them.</summary>
public sealed class ImportProfiles(Database database, Importer importer, Inbox inbox)
{
    public async Task<IReadOnlyList<ImportProfile>> ListAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        return await db.Set<ImportProfile>()
            .Where(profile => profile.FacilityId == facilityId)
            .OrderBy(profile => profile.Name)
            .ToListAsync();
    }

    /// <summary>Finds a profile by its name, in any letter case, among the facilities where the actor may import.</summary>
    public async Task<ImportProfile> FindAsync(Actor actor, string name, string? facilityName = null)
    {
        await using var db = database.Read();
        var allowed = db.FacilitiesOf(actor, Permission.Edit);
        var all = await db.Set<ImportProfile>()
            .Where(profile => allowed.Contains(profile.FacilityId))
            .Join(
                db.Set<Facility>(),
                profile => profile.FacilityId,
                facility => facility.Id,
                (profile, facility) => new { Profile = profile, Facility = facility.Name }
            )
            .ToListAsync();
        var known =
            all.Count == 0
                ? "Save one on the import page first."
                : $"There are: {string.Join("; ", all.Select(each => $"{each.Profile.Name} ({each.Facility})").Order())}.";
        return all.FindAll(each =>
            Alike(each.Profile.Name, name) && (facilityName is null || Alike(each.Facility, facilityName))
        ) switch
        {
            [var only] => only.Profile,
            [] => throw new RefusedException($"No such import profile: \"{name}\". {known}"),
            _ => throw new RefusedException(
                $"Several facilities have a profile named \"{name}\", so name the facility. {known}"
            ),
        };
    }

    /// <summary>Adds a profile, or gives the one of that name this mapping.</summary>
    public async Task<ImportProfile> SaveAsync(Actor actor, Guid facilityId, string name, ImportMapping mapping)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, facilityId, Permission.Edit);
        name = Typed.Required(name, "The profile's name");
        Importer.RequireConfirmed(mapping);
        var profiles = await work
            .Db.Set<ImportProfile>()
            .Where(profile => profile.FacilityId == facilityId)
            .ToListAsync();
        var profile = profiles.Find(profile => Alike(profile.Name, name))
            ?? work.Db.Add(new ImportProfile { FacilityId = facilityId, Name = name }).Entity;

        // The next file has a start date of its own.
        profile.Mapping = mapping with { StartDate = null };
        if (work.Db.ChangeTracker.HasChanges())
        {
            work.Audit(
                facilityId,
                $"Saved the import profile {profile.Name}",
                details: JsonColumns.Write(profile.Mapping)
            );
            await work.CommitAsync();
        }

        return profile;
    }

    /// <summary>Sets how the profile works with no one at the page.</summary>
    public async Task SetUnattendedAsync(Actor actor, Guid profileId, bool watch, OverlapChoice overlap)
    {
        await using var work = await database.BeginAsync(actor);
        var profile = await RequireAsync(work.Db, actor, profileId);
        profile.WatchedFolder = watch ? profile.WatchedFolder ?? inbox.CreateFolder(profile) : null;
        profile.Overlap = overlap;
        work.Audit(profile.FacilityId, $"Changed the import profile {profile.Name}");
        await work.CommitAsync();
    }

    public async Task DeleteAsync(Actor actor, Guid profileId)
    {
        await using var work = await database.BeginAsync(actor);
        var profile = work.Db.Remove(await RequireAsync(work.Db, actor, profileId)).Entity;
        work.Audit(profile.FacilityId, $"Deleted the import profile {profile.Name}");
        await work.CommitAsync();
    }

    /// <param name="overlap">Null for the profile's own choice.</param>
    public Task<ImportOutcome> ImportAsync(
        Actor actor,
        ImportProfile profile,
        string name,
        Stream content,
        OverlapChoice? overlap = null,
        CancellationToken cancellation = default
    ) =>
        importer.ImportAsync(
            actor,
            new(profile.FacilityId, name, content) { Cancellation = cancellation },
            profile.Mapping,
            overlap ?? profile.Overlap,
            profile.Name
        );

    private static bool Alike(string one, string other) => one.Equals(other.Trim(), StringComparison.OrdinalIgnoreCase);

    private static async Task<ImportProfile> RequireAsync(RegWorkflowDb db, Actor actor, Guid profileId)
    {
        var profile = await db.Set<ImportProfile>().FindAsync(profileId) ?? throw new NotAllowedException();
        await db.RequireAsync(actor, profile.FacilityId, Permission.Edit);
        return profile;
    }
}
