using System.Globalization;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Notices;

internal sealed class NoticePreference : EditedEntity
{
    public required Guid UserId { get; init; }

    /// <summary>Days before <i>send by</i>, furthest first.</summary>
    public List<int> LeadDays { get; set; } = [30, 14, 7, 1];

    public bool WantsDigest { get; set; } = true;

    /// <summary>SHA-256 of the secret in the address of the person's calendar feed; null while there is none.</summary>
    [NotAudited]
    public string? FeedHash { get; set; }
}

public sealed record NoticeChoices(IReadOnlyList<int> LeadDays, bool WantsDigest, bool HasFeed);

/// <summary>Each person's own choices. Reminders on the day and while overdue cannot be turned off.</summary>
public sealed class NoticePreferences(Database database)
{
    private const int LongestLead = 365;
    private const int MostLeads = 12;

    public async Task<NoticeChoices> ReadAsync(Actor actor)
    {
        await using var db = database.Read();
        var preference = await OfAsync(db, actor);
        return new(preference.LeadDays, preference.WantsDigest, preference.FeedHash is not null);
    }

    /// <param name="leadDays">As typed, such as "30, 14, 7, 1".</param>
    public async Task SaveAsync(Actor actor, string leadDays, bool wantsDigest)
    {
        var days = ReadDays(leadDays);
        await using var work = await database.BeginAsync(actor);
        var preference = await OfAsync(work.Db, actor);
        (preference.LeadDays, preference.WantsDigest) = (days, wantsDigest);
        work.Audit(null, "Changed their reminders");
        await work.CommitAsync();
    }

    /// <summary>The person's row, or a new one with the defaults, which a <see cref="Work"/> will save.</summary>
    internal static async Task<NoticePreference> OfAsync(RegWorkflowDb db, Actor actor)
    {
        if (actor.UserId is not { } userId || !await db.Reachable().AnyAsync(user => user.Id == userId))
        {
            throw new NotAllowedException();
        }

        return await db.Set<NoticePreference>().SingleOrDefaultAsync(preference => preference.UserId == userId)
            ?? db.Add(new NoticePreference { UserId = userId }).Entity;
    }

    private static List<int> ReadDays(string typed)
    {
        var days = typed
            .Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(word =>
                int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var lead) && lead <= LongestLead
                    ? lead
                    : throw new RefusedException(
                        $"“{word}” is not a whole number of days from 1 to {LongestLead}.",
                        nameof(NoticeChoices.LeadDays)
                    )
            )
            .Where(lead => lead > 0)
            .Distinct()
            .OrderDescending()
            .ToList();
        return days.Count <= MostLeads
            ? days
            : throw new RefusedException($"Give {MostLeads} lead times at most.", nameof(NoticeChoices.LeadDays));
    }
}
