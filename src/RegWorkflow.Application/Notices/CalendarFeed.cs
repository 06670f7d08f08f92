using Ical.Net.CalendarComponents;
using Ical.Net.DataTypes;
using Ical.Net.Serialization;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Notices;

/// <summary>A person's deadlines as an iCalendar feed (RFC 5545), at an address that only they know.</summary>
public sealed class CalendarFeed
{
    private const int DaysMetAreKept = 90;

    private readonly Database _database;
    private readonly SiteAddress _site;
    private readonly TimeProvider _clock;

    internal CalendarFeed(Database database, SiteAddress site, TimeProvider clock) =>
        (_database, _site, _clock) = (database, site, clock);

    /// <summary>Makes a new address and ends the old one. Only a hash is kept, so it cannot be shown again.</summary>
    public async Task<Uri> RenewAsync(Actor actor)
    {
        var secret = Secrets.New();
        await using var work = await _database.BeginAsync(actor);
        var address = new Uri(await _site.RootAsync(work.Db), $"feeds/{secret}.ics");
        (await NoticePreferences.OfAsync(work.Db, actor)).FeedHash = Secrets.HashOf(secret);
        work.Audit(null, "Made a new address for their calendar feed");
        await work.CommitAsync();
        return address;
    }

    public async Task RevokeAsync(Actor actor)
    {
        await using var work = await _database.BeginAsync(actor);
        (await NoticePreferences.OfAsync(work.Db, actor)).FeedHash = null;
        work.Audit(null, "Revoked their calendar feed");
        await work.CommitAsync();
    }

    /// <returns>Null where the secret is not, or is no longer, anybody's.</returns>
    public async Task<string?> ReadAsync(string secret)
    {
        await using var db = _database.Read();
        var hash = Secrets.HashOf(secret);
        var owners = db.Set<NoticePreference>()
            .Where(preference => preference.FeedHash == hash)
            .Select(preference => preference.UserId);
        if (await db.Reachable().SingleOrDefaultAsync(user => owners.Contains(user.Id)) is not { } owner)
        {
            return null;
        }

        var since = DateOnly.FromDateTime(_clock.GetUtcNow().UtcDateTime).AddDays(-DaysMetAreKept);
        var shown = await db.SeenBy(owner.AsActor())
            .Where(o =>
                !o.IsAgencys
                && (o.Status == ObligationStatus.Open || (o.Status == ObligationStatus.Met && o.Due >= since))
            )
            .OrderBy(o => o.Due)
            .Join(
                db.Set<Facility>(),
                o => o.FacilityId,
                f => f.Id,
                (obligation, facility) => new { obligation, facility.Name }
            )
            .ToListAsync();
        var root = await _site.RootAsync(db);
        var calendar = new Ical.Net.Calendar { Method = "PUBLISH" };
        calendar.AddProperty("X-WR-CALNAME", "RegWorkflow deadlines");
        calendar.AddProperty("X-PUBLISHED-TTL", "PT1H");
        foreach (var row in shown)
        {
            calendar.Events.Add(EventOf(row.obligation, row.Name, root));
        }

        return new CalendarSerializer().SerializeToString(calendar);
    }

    // The UID is the obligation's for life and the sequence rises with each move: a calendar moves the entry it has.
    private static CalendarEvent EventOf(Obligation obligation, string facility, Uri root)
    {
        var link = new Uri(root, obligation.Link.TrimStart('/'));
        var changed = new CalDateTime(obligation.ChangedAt.UtcDateTime, CalDateTime.UtcTzId);
        var done = obligation.Status == ObligationStatus.Met ? "Done: " : "";
        string[] lines =
        [
            $"Due {obligation.Due.InWords()}.",
            obligation.Because,
            obligation.Citation,
            link.AbsoluteUri,
        ];
        return new()
        {
            Uid = $"{obligation.Id:N}@regworkflow",
            Sequence = obligation.Revision,
            DtStamp = changed,
            LastModified = changed,
            Start = new(obligation.SendBy),
            End = new(obligation.SendBy.AddDays(1)),
            Summary = MailText.OneLine($"{done}{obligation.Title} ({obligation.Subject})"),
            Location = MailText.OneLine(facility),
            Description = string.Join('\n', lines.Select(MailText.OneLine).Where(line => line.Length > 0)),
            Url = link,
            Transparency = "TRANSPARENT",
        };
    }
}
