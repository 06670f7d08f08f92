using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Correspondence;

public enum LetterShelf
{
    Log,
    Inbox,

    /// <summary>A reply is owed, nobody has read it yet, or it could not be sent.</summary>
    Unanswered,
    Void,
}

public sealed record LetterFilter(Guid FacilityId, LetterShelf Shelf = LetterShelf.Log)
{
    public Guid? CaseId { get; init; }

    public LetterDirection? Direction { get; init; }

    public LetterChannel? Channel { get; init; }
}

/// <param name="Reply">Its reply-by date as an obligation, where it has one.</param>
public sealed record LetterRow(Letter Letter, string? CaseNumber, Obligation? Reply);

/// <param name="Thread">Oldest first, the item itself included.</param>
/// <param name="LatestAttempt">While it is being sent, why it has not gone yet.</param>
public sealed record LetterView(
    LetterRow Row,
    Case? Case,
    IReadOnlyList<LetterRow> Thread,
    CaseEvent? Step,
    string? LatestAttempt,
    bool MayManage
);

public sealed record LetterChoice(Guid Id, string Name, Guid? CaseId = null, DateOnly? ReplyBy = null);

/// <summary>What an item can be filed under at one facility.</summary>
public sealed record LetterChoices(
    IReadOnlyList<LetterChoice> Cases,
    IReadOnlyList<LetterChoice> Letters,
    IReadOnlyList<Contact> Contacts
);

/// <summary>Lists and opens the correspondence that the actor may see.</summary>
public sealed class LetterLog(Database database, FileStore files)
{
    /// <summary>The newest first.</summary>
    public async Task<Slice<LetterRow>> ListAsync(Actor actor, LetterFilter filter, Paging? paging = null)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, filter.FacilityId, Permission.View);
        var owed = db.Set<Obligation>()
            .Where(o => o.FacilityId == filter.FacilityId && o.Status == ObligationStatus.Open)
            .Select(o => o.SourceId);
        var letters = db.LettersOf(actor, Permission.View)
            .Where(l => l.FacilityId == filter.FacilityId || l.FacilityId == null)
            .Where(l => filter.CaseId == null || l.CaseId == filter.CaseId)
            .Where(l => filter.Direction == null || l.Direction == filter.Direction)
            .Where(l => filter.Channel == null || l.Channel == filter.Channel);
        letters = filter.Shelf switch
        {
            LetterShelf.Inbox => letters.Where(l => l.Status == LetterStatus.Inbox),
            LetterShelf.Void => letters.Where(l => l.Status == LetterStatus.Void),
            LetterShelf.Unanswered => letters.Where(l => l.IsNew || owed.Contains(l.Id)),
            _ => letters.Where(l => l.Status != LetterStatus.Inbox && l.Status != LetterStatus.Void),
        };
        return await Rows(
                db,
                letters.OrderByDescending(l => l.On).ThenByDescending(l => l.LoggedAt).ThenByDescending(l => l.Id)
            )
            .SliceAsync(paging ?? new());
    }

    public async Task<LetterView> GetAsync(Actor actor, Guid id)
    {
        await using var db = database.Read();
        var letter = await db.RequireLetterAsync(actor, id, Permission.View);
        var others = db.LettersOf(actor, Permission.View)
            .Where(l => l.ThreadId == letter.ThreadId && (l.Id == id || l.Status != LetterStatus.Void));
        var thread = await Rows(db, others.OrderBy(l => l.On).ThenBy(l => l.LoggedAt).ThenBy(l => l.Id)).ToListAsync();
        return new(
            thread.Single(row => row.Letter.Id == id),
            await db.Set<Case>().SingleOrDefaultAsync(c => c.Id == letter.CaseId),
            thread,
            await db.Set<CaseEvent>().SingleOrDefaultAsync(e => e.Id == letter.EventId),
            await db.Set<OutgoingMail>()
                .Where(mail => mail.Id == letter.MailId && mail.Status == MailStatus.Queued)
                .Select(mail => mail.Outcome)
                .SingleOrDefaultAsync(),
            await db.LettersOf(actor, Permission.Manage).AnyAsync(l => l.Id == id)
        );
    }

    /// <summary>The message with this submission that still waits for the mail server, if there is one.</summary>
    public async Task<Letter?> InOutboxAsync(Actor actor, Guid submissionId)
    {
        await using var db = database.Read();
        return await db.LettersOf(actor, Permission.View)
            .FirstOrDefaultAsync(l => l.SubmissionId == submissionId && l.Status == LetterStatus.Sending);
    }

    public async Task<Download> OpenAsync(Actor actor, Guid id, string hash)
    {
        await using var db = database.Read();
        var letter = await db.RequireLetterAsync(actor, id, Permission.View);
        return files.Download(
            letter.Files.FirstOrDefault(file => file.Hash == hash) ?? throw new NotAllowedException()
        );
    }

    /// <summary>A message's HTML with nothing in it that runs, leads anywhere or loads.</summary>
    public async Task<string> FormattedAsync(Actor actor, Guid id)
    {
        await using var db = database.Read();
        var letter = await db.RequireLetterAsync(actor, id, Permission.View);
        await using var content = files.Open(letter.Original ?? throw new NotAllowedException());
        using var message = await MailFile.LoadAsync(content);
        return InertHtml.Of(message?.HtmlBody ?? throw new NotAllowedException());
    }

    public async Task<LetterChoices> ChoicesAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var recent = await db.FiledLetters()
            .Where(l => l.FacilityId == facilityId)
            .OrderByDescending(l => l.On)
            .ThenByDescending(l => l.LoggedAt)
            .Select(l => new
            {
                l.Id,
                l.On,
                l.Subject,
                l.CaseId,
                l.ReplyBy,
            })
            .Take(Paging.Most)
            .ToListAsync();
        return new(
            await db.Set<Case>()
                .Where(c => c.FacilityId == facilityId)
                .OrderByDescending(c => c.Number)
                .Select(c => new LetterChoice(c.Id, c.Number + " " + c.Title, c.Id, null))
                .ToListAsync(),
            [.. recent.Select(l => new LetterChoice(l.Id, $"{Show.Date(l.On)}: {l.Subject}", l.CaseId, l.ReplyBy))],
            await db.Set<Contact>()
                .Where(c => c.FacilityId == facilityId && c.Kind != ContactKind.Facility)
                .OrderBy(c => c.Kind)
                .ThenByDescending(c => c.IsPrimary)
                .ToListAsync()
        );
    }

    private static IQueryable<LetterRow> Rows(RegWorkflowDb db, IQueryable<Letter> letters) =>
        letters.Select(letter => new LetterRow(
            letter,
            db.Set<Case>().Where(c => c.Id == letter.CaseId).Select(c => c.Number).FirstOrDefault(),
            db.Set<Obligation>().FirstOrDefault(o => o.SourceId == letter.Id && o.Status != ObligationStatus.Cancelled)
        ));
}
