using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Audit;

/// <param name="FacilityId">Null for what concerns no facility: accounts and settings.</param>
/// <param name="Words">Each must occur in the person's name, the summary or the details.</param>
public sealed record AuditFilter(Guid? FacilityId, string Words = "", DateOnly? From = null, DateOnly? To = null);

/// <summary>For managers only, because entries name confidential documents and show old values.</summary>
public sealed class AuditHistory(Database database)
{
    private const int MostWords = 10;

    /// <summary>The latest first.</summary>
    public async Task<Slice<AuditEntry>> ListAsync(Actor actor, AuditFilter filter, Paging paging)
    {
        await using var db = database.Read();
        await (
            filter.FacilityId is { } id
                ? db.RequireAsync(actor, id, Permission.Manage)
                : db.RequireAdministratorAsync(actor)
        );
        var facility = await db.Set<Facility>().SingleOrDefaultAsync(f => f.Id == filter.FacilityId) ?? new();
        var entries = db.Set<AuditEntry>().Where(entry => entry.FacilityId == filter.FacilityId);
        if (filter.From is { } from && facility.StartOf(from) is var start)
        {
            entries = entries.Where(entry => entry.At >= start);
        }

        if (filter.To is { } to && facility.StartOf(to.AddDays(1)) is var end)
        {
            entries = entries.Where(entry => entry.At < end);
        }

        foreach (
            var word in Typed
                .Line(filter.Words, "Find")
                .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                .Take(MostWords)
        )
        {
#pragma warning disable CA1304, CA1311, CA1862 // These run in the database, which has only the plain overloads.
            entries = entries.Where(e =>
                (e.ActorName + " " + e.Summary + " " + e.Details).ToLower().Contains(Lower(word))
            );
#pragma warning restore CA1304, CA1311, CA1862
        }

        return await entries.OrderByDescending(entry => entry.Sequence).SliceAsync(paging);
    }

    private static string Lower(string word) => word.ToLowerInvariant();
}
