using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Correspondence;

/// <param name="WasKnown">The message was here already, and this is the item that it has had since.</param>
public sealed record ImportedMail(Letter Letter, bool WasKnown);

/// <summary>Takes e-mail into the log. It files a message where it belongs, and never moves a case.</summary>
public sealed class MailImport
{
    // Connecting a mailbox with years of mail in it must not tell of each message.
    private static readonly TimeSpan NewsFor = TimeSpan.FromDays(7);

    private readonly Database _database;
    private readonly FileStore _files;
    private readonly MailReader _reader;
    private readonly Messages _messages;
    private readonly MailSettings _settings;

    internal MailImport(
        Database database,
        FileStore files,
        MailReader reader,
        Messages messages,
        MailSettings settings
    ) => (_database, _files, _reader, _messages, _settings) = (database, files, reader, messages, settings);

    /// <summary>Imports an .eml file. One that cannot be read is kept in the inbox, with the reason.</summary>
    /// <param name="caseId">Where a message goes that names no case of its own.</param>
    public async Task<ImportedMail> DropAsync(
        Actor actor,
        Guid facilityId,
        string name,
        Stream content,
        Guid? caseId = null,
        CancellationToken cancellation = default
    )
    {
        await using (var db = _database.Read())
        {
            await db.RequireAsync(actor, facilityId, Permission.Manage);
            if (caseId is { } id && (await db.RequireCaseAsync(actor, id, Permission.Manage)).FacilityId != facilityId)
            {
                throw new NotAllowedException();
            }
        }

        var mail = await _reader.ReadAsync(await _files.SaveAsync(name, content, cancellation));
        var letter = mail.Letter;
        letter.FacilityId = facilityId;
        await using var work = await _database.BeginAsync(actor);
        await MailPlacing.PlaceAsync(work.Db, letter, work.Db.FacilitiesOf(actor, Permission.Manage));
        if (
            await CopiesOf(work.Db.LettersOf(actor, Permission.Manage), letter)
                .FirstOrDefaultAsync(l => l.FacilityId == letter.FacilityId || l.FacilityId == null, cancellation) is
            { } known
        )
        {
            return new(known, WasKnown: true);
        }

        if (letter is { Status: LetterStatus.Inbox, Envelope: not null } && caseId is not null)
        {
            (letter.Status, letter.CaseId) = (LetterStatus.Filed, caseId);
        }

        if (letter.Envelope is { } envelope && await IsOwnAsync(work.Db, letter.FacilityId, envelope))
        {
            (letter.Direction, letter.Party) = (
                LetterDirection.Outgoing,
                MailText.OneLine(string.Join(", ", envelope.To))
            );
        }

        // Only a person can tell whether it is the answer that a reply-by date asks for.
        letter.IsInterim = letter.Direction == LetterDirection.Outgoing;
        await StoreAsync(work, mail);
        await work.CommitAsync();
        return new(letter, WasKnown: false);
    }

    /// <summary>Takes a message from the mailbox, which serves every facility.</summary>
    /// <returns>False where it was here already, or is one of the app's own.</returns>
    internal async Task<bool> ReceiveAsync(Work work, ReadMail mail)
    {
        var letter = mail.Letter;
        if (
            await CopiesOf(work.Db.Set<Letter>(), letter).AnyAsync()
            || await work.Db.Set<OutgoingMail>().AnyAsync(own => own.MessageId == letter.MessageId)
        )
        {
            return false;
        }

        var facilities = work.Db.FacilitiesOf(Actor.System, Permission.Manage);
        letter.FacilityId = await facilities.OrderBy(id => id).Take(2).ToListAsync() is [var only] ? only : null;
        await MailPlacing.PlaceAsync(work.Db, letter, facilities);
        await StoreAsync(work, mail);
        if (
            letter is { IsNew: true, FacilityId: { } facilityId }
            && !(work.Now - (mail.SentAt ?? mail.ReceivedAt) > NewsFor)
        )
        {
            var (what, text) = letter.IsBounce
                ? (
                    "A message did not arrive",
                    "A mail system reports that it could not deliver a message. If that carried a submission, void the delivery in its case and send it again."
                )
                : (
                    "New mail",
                    $"A message from {letter.Party} has been filed. Nothing in the case changes until you confirm it."
                );
            await _messages.AlertManagersAsync(
                work,
                facilityId,
                $"mail:{letter.Id:N}",
                new($"{what}: {letter.Subject}", text, letter.Link, "Read it")
            );
        }

        return true;
    }

    private static IQueryable<Letter> CopiesOf(IQueryable<Letter> letters, Letter letter) =>
        letters.Where(l =>
            l.Fingerprint == letter.Fingerprint || (l.MailId != null && l.MessageId == letter.MessageId)
        );

    private static async Task StoreAsync(Work work, ReadMail mail)
    {
        var letter = mail.Letter;
        var facility = await work.Db.Set<Facility>().SingleOrDefaultAsync(f => f.Id == letter.FacilityId) ?? new();

        // A sender's clock may be wrong by years, either way.
        DateOnly? DayOf(DateTimeOffset? at) =>
            at?.Year > 1970 ? facility.DayAt(at < work.Now ? at.Value : work.Now) : null;
        var (sent, received) = (
            DayOf(mail.SentAt),
            DayOf(mail.ReceivedAt) ?? DayOf(mail.SentAt) ?? facility.DayAt(work.Now)
        );
        (letter.SentOn, letter.ReceivedOn) =
            letter.Direction == LetterDirection.Outgoing
                ? ((DateOnly?)(sent ?? received), (DateOnly?)null)
                : (sent > received ? received : sent, (DateOnly?)received);
        letter.IsNew =
            letter
                is { Status: LetterStatus.Filed, Direction: LetterDirection.Incoming }
                    and ({ IsAutomatic: false } or { IsBounce: true });
        await LetterRecords.WriteAsync(work, letter);
        await MailPlacing.AdoptRepliesAsync(work, letter);
        LetterFiling.Audit(work, letter, "Imported");
    }

    /// <summary>True for a message from one of the facility's own people to somebody outside.</summary>
    private async Task<bool> IsOwnAsync(RegWorkflowDb db, Guid? facilityId, Envelope envelope)
    {
        var staff = db.Set<Membership>()
            .Where(m => m.FacilityId == facilityId && m.Role != Role.Contractor)
            .Select(m => m.UserId);
        HashSet<string?> own = new(StringComparer.OrdinalIgnoreCase)
        {
            (await _settings.ServerAsync(db, MailProtocol.Smtp))?.Address,
            (await _settings.ServerAsync(db, MailProtocol.Imap))?.Address,
        };
        own.UnionWith(
            await db
                .Users.Where(user => user.IsAdministrator || staff.Contains(user.Id))
                .Select(user => user.Email)
                .ToListAsync()
        );
        own.UnionWith(
            await db.Set<Contact>()
                .Where(c => c.FacilityId == facilityId && c.Kind == ContactKind.Facility && c.Email != "")
                .Select(c => c.Email)
                .ToListAsync()
        );
        return own.Contains(envelope.From) && !envelope.To.All(own.Contains);
    }
}
