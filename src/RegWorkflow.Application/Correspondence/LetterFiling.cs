using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Correspondence;

/// <summary>A manager's entries in the log. Nothing is ever removed from it.</summary>
public sealed class LetterFiling(Database database, FileStore files)
{
    internal const int MostAttachments = 100;

    /// <summary>Stores a file for an item that is still being written.</summary>
    public async Task<StoredFile> UploadAsync(
        Actor actor,
        Guid facilityId,
        string name,
        Stream content,
        CancellationToken cancellation = default
    )
    {
        await using (var db = database.Read())
        {
            await db.RequireAsync(actor, facilityId, Permission.Manage);
        }

        return await files.SaveAsync(name, content, cancellation);
    }

    public async Task<Letter> LogAsync(
        Actor actor,
        LetterDetails details,
        IReadOnlyList<StoredFile>? attachments = null,
        StoredFile? proof = null
    )
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, details.FacilityId, Permission.Manage);
        var letter = new Letter();
        await details.ApplyAsync(work, letter);
        await AddFilesAsync(work.Db, letter, attachments ?? [], proof);
        await CommitAsync(work, letter, "Logged");
        return letter;
    }

    /// <summary>Corrects an item, files one from the inbox, or brings back one that was voided.</summary>
    public async Task SaveAsync(
        Actor actor,
        Guid id,
        Guid version,
        LetterDetails details,
        IReadOnlyList<StoredFile>? addedAttachments = null,
        StoredFile? proof = null
    )
    {
        await using var work = await database.BeginAsync(actor);
        var letter = await work.Db.RequireLetterAsync(actor, id, Permission.Manage);
        await work.Db.RequireAsync(actor, details.FacilityId, Permission.Manage);
        Work.RequireUnchanged(letter, version);
        if (!letter.CanBeFiled)
        {
            throw new RefusedException("This item has not been sent, so it cannot be filed.");
        }

        if (details.FacilityId != letter.FacilityId && letter.Status == LetterStatus.Filed)
        {
            throw new RefusedException("A filed item stays with its facility. Void it here, and log it there.");
        }

        if (
            details.CaseId != letter.CaseId
            && await work.Db.Set<CaseEvent>().SingleOrDefaultAsync(e => e.Id == letter.EventId) is { Voided: null } step
        )
        {
            throw new RefusedException(
                $"“{step.Title}” was recorded from this item. Void that step in its case first.",
                "Case"
            );
        }

        var (formerParent, wasFiled) = (letter.ParentId, letter.Status == LetterStatus.Filed);
        letter.Remark = letter.Status == LetterStatus.Void ? "" : letter.Remark;
        await details.ApplyAsync(work, letter);
        await AddFilesAsync(work.Db, letter, addedAttachments ?? [], proof);
        await CommitAsync(work, letter, wasFiled ? "Changed" : "Filed", formerParent);
    }

    /// <summary>Confirms that mail which was filed by itself has been read, and needs nothing more.</summary>
    public async Task MarkReadAsync(Actor actor, Guid id)
    {
        await using var work = await database.BeginAsync(actor);
        var letter = await work.Db.RequireLetterAsync(actor, id, Permission.Manage);
        letter.IsNew = false;
        await CommitAsync(work, letter, "Read");
    }

    public async Task VoidAsync(Actor actor, Guid id, string reason)
    {
        await using var work = await database.BeginAsync(actor);
        var letter = await work.Db.RequireLetterAsync(actor, id, Permission.Manage);
        if (letter is { Status: LetterStatus.Sending } or { Status: LetterStatus.Filed, SubmissionId: not null })
        {
            throw new RefusedException(
                letter.Status == LetterStatus.Sending
                    ? "Stop the sending first."
                    : "This is a submission's delivery. Void it in the history of its case."
            );
        }

        (letter.Status, letter.Remark, letter.IsNew) = (LetterStatus.Void, Typed.Required(reason, "Reason"), false);
        await CommitAsync(work, letter, "Voided");
    }

    internal static void Audit(Work work, Letter letter, string verb) =>
        work.Audit(
            letter.FacilityId,
            $"{verb} the {letter.Channel.Noun()} “{letter.Subject}” {(letter.Direction == LetterDirection.Incoming ? "from" : "to")} {letter.Party}",
            letter.CaseId,
            string.Join('\n', letter.Files.Select(file => $"{file.Name}: SHA-256 {file.Hash}"))
        );

    private static async Task AddFilesAsync(
        RegWorkflowDb db,
        Letter letter,
        IReadOnlyList<StoredFile> attachments,
        StoredFile? proof
    )
    {
        if (
            attachments.Count > 0
            && (!letter.IsTyped || letter.Attachments.Count + attachments.Count > MostAttachments)
        )
        {
            throw new RefusedException(
                letter.IsTyped
                    ? $"An item can have {MostAttachments} attachments at most."
                    : "A message or a submission keeps the attachments that it was sent with."
            );
        }

        foreach (var file in attachments.Except(letter.Attachments).ToList())
        {
            letter.Attachments.Add(await CaseFiles.RequireStoredAsync(db, file));
        }

        if (proof is not null)
        {
            letter.Proof = letter is { Proof: null, SubmissionId: null }
                ? await CaseFiles.RequireStoredAsync(db, proof)
                : throw new RefusedException(
                    letter.Proof is null
                        ? "Add the proof to the submission, in its case."
                        : "It has a proof of delivery already."
                );
        }
    }

    private static async Task CommitAsync(Work work, Letter letter, string verb, Guid? formerParentId = null)
    {
        await LetterRecords.WriteAsync(work, letter, formerParentId);
        Audit(work, letter, verb);
        await work.CommitAsync();
    }
}
