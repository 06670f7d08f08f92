using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>A manager's word that a document is ready for the responsible official. It lasts until that is certified.</summary>
public sealed class CertificationRequest : Entity
{
    public required Guid CaseId { get; init; }

    public required string DocumentId { get; init; }

    public required string Title { get; init; }

    public required string AskedBy { get; init; }

    public required DateOnly AskedOn { get; init; }
}

public sealed record AwaitingCertification(Case Case, CertificationRequest Request);

public sealed class CertificationRequests
{
    private readonly Database _database;
    private readonly CaseLoader _loader;
    private readonly CaseReview _review;
    private readonly Messages _messages;
    private readonly Outbox _outbox;

    internal CertificationRequests(
        Database database,
        CaseLoader loader,
        CaseReview review,
        Messages messages,
        Outbox outbox
    )
    {
        _database = database;
        _loader = loader;
        _review = review;
        _messages = messages;
        _outbox = outbox;
    }

    /// <summary>Tells the facility's responsible officials, by mail and on their home page.</summary>
    public async Task AskAsync(Actor actor, Guid caseId, string documentId)
    {
        await using var work = await _database.BeginAsync(actor);
        var record = await _loader.LoadAsync(work.Db, await work.Db.RequireCaseAsync(actor, caseId, Permission.Send));
        var document = record.RequireDocument(documentId) is { Signer: Signer.Official } certified
            ? certified
            : throw new RefusedException("A manager signs this document.");
        await _review.RequireNothingHoldsBackAsync(work.Db, record, documentId, document.Title);
        var roles = work
            .Db.Set<Membership>()
            .Where(m => m.FacilityId == record.Facility.Id && m.Role == Role.ResponsibleOfficial);
        var officials = await work
            .Db.Users.Where(user => !user.IsRemoved && roles.Any(m => m.UserId == user.Id))
            .ToListAsync();
        if (officials.Count == 0)
        {
            throw new RefusedException(
                "The facility has no responsible official yet. Give someone that role under Facility, People."
            );
        }

        await work
            .Db.Set<CertificationRequest>()
            .Where(r => r.CaseId == caseId && r.DocumentId == documentId)
            .ExecuteDeleteAsync();
        work.Db.Add(
            new CertificationRequest
            {
                CaseId = caseId,
                DocumentId = documentId,
                Title = document.Title,
                AskedBy = actor.Name,
                AskedOn = record.Today,
            }
        );
        foreach (var official in officials)
        {
            var mail = await _messages.WriteAsync(
                work,
                MailKind.Alert,
                official.Email!,
                MessageAbout(record, document, actor)
            );
            await _outbox.QueueAsync(work, mail);
        }

        work.Audit(
            record.Facility.Id,
            $"{record.Case.Number}: Asked {string.Join(", ", officials.Select(o => o.Name))} to certify “{document.Title}”",
            caseId
        );
        await work.CommitAsync();
    }

    /// <summary>What waits for the actor's own certification.</summary>
    public async Task<IReadOnlyList<AwaitingCertification>> ListAsync(Actor actor)
    {
        await using var db = _database.Read();
        var cases = db.CasesOf(actor, Permission.Certify).Where(c => c.Status != CaseStatus.Cancelled);
        return await (
            from request in db.Set<CertificationRequest>()
            join c in cases on request.CaseId equals c.Id
            orderby request.AskedOn
            select new AwaitingCertification(c, request)
        ).ToListAsync();
    }

    private static Message MessageAbout(CaseRecord record, DocumentDefinition document, Actor asking)
    {
        var due = record.DeadlineOf(document) is { } deadline
            ? $" It must be sent by {deadline.SendBy.InWords()} ({deadline.Citation})."
            : "";
        return new(
            $"{record.Facility.Name}: please certify “{document.Title}”",
            $"{asking.Name} asks you to review and certify “{document.Title}” for {record.Case}.{due}",
            $"{record.Case.Link}/sign/{document.Id}",
            "Review and certify"
        );
    }
}

internal sealed class CertificationRequestTable : IEntityTypeConfiguration<CertificationRequest>
{
    public void Configure(EntityTypeBuilder<CertificationRequest> builder) =>
        builder.Refers<Case>(nameof(CertificationRequest.CaseId));
}
