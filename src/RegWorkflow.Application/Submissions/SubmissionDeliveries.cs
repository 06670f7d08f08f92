using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>Records that a document reached the agency, and with it the step of the case that sends it.</summary>
public sealed class SubmissionDeliveries(
    Database database,
    CaseLoader loader,
    CaseWriter writer,
    CaseSteps steps,
    CaseExtensions extensions
)
{
    /// <param name="values">What the sending step asks, as typed.</param>
    public async Task RecordAsync(
        Actor actor,
        Guid submissionId,
        Delivery delivery,
        IReadOnlyDictionary<string, string>? values = null
    )
    {
        await using var work = await database.BeginAsync(actor);
        var submission = await RequireSendableAsync(work.Db, actor, submissionId);
        var record = await loader.LoadAsync(work.Db, submission.CaseId);
        var signed = record.Facility.DayAt(submission.FrozenAt!.Value);
        if (!submission.PreparedElsewhere && delivery.On < signed)
        {
            throw new RefusedException(
                $"This revision was signed on {signed.InWords()}, so it cannot have been sent before. For a document that went out earlier, choose “Sent outside RegWorkflow”.",
                "on"
            );
        }

        await RecordTypedAsync(work, record, submission, delivery, values);
        await work.CommitAsync();
    }

    /// <summary>Records a document that was written, signed and sent without RegWorkflow, with a copy of it.</summary>
    public async Task<Submission> RecordSentElsewhereAsync(
        Actor actor,
        Guid caseId,
        string documentId,
        StoredFile copy,
        Delivery delivery,
        IReadOnlyDictionary<string, string>? values = null
    )
    {
        await using var work = await database.BeginAsync(actor);
        var record = await loader.LoadAsync(work.Db, await work.Db.RequireCaseAsync(actor, caseId, Permission.Send));
        var document = record.RequireDocument(documentId);
        if (CaseReview.Waits(record, document) is [var wait, ..])
        {
            throw new RefusedException($"“{document.Title}” cannot be recorded as sent yet. {wait}");
        }

        var submission = new Submission
        {
            FacilityId = record.Facility.Id,
            CaseId = caseId,
            DocumentId = documentId,
            Title = document.Title,
            Revision = await work.Db.NextRevisionAsync(caseId, documentId),
            Addressee = DocumentFrame.AddresseeKindOf(record, document),
            File = await CaseFiles.RequireStoredAsync(work.Db, copy),
            PreparedElsewhere = true,
            PreparedAt = work.Now,
            FrozenAt = work.Now,
        };
        work.Db.Add(submission);
        await RecordTypedAsync(work, record, submission, delivery, values);
        await work.CommitAsync();
        return submission;
    }

    /// <summary>For a proof that comes after the delivery, as a return receipt does. One that is on file is never replaced.</summary>
    public async Task AddProofAsync(Actor actor, Guid submissionId, StoredFile proof)
    {
        await using var work = await database.BeginAsync(actor);
        var (submission, owner) = await work.Db.RequireSubmissionAsync(actor, submissionId, Permission.Send);
        submission.Delivery = submission is { Status: SubmissionStatus.Sent, Delivery: { Proof: null } delivery }
            ? delivery with
            {
                Proof = await CaseFiles.RequireStoredAsync(work.Db, proof),
            }
            : throw new RefusedException("Only a delivery that has no proof yet can be given one.");
        work.Audit(
            owner.FacilityId,
            $"{owner.Number}: Added the proof of delivery of “{submission}”",
            owner.Id,
            $"{proof.Name}, SHA-256: {proof.Hash}"
        );
        foreach (var observer in extensions.Observers)
        {
            await observer.ProofAddedAsync(work, submission);
        }

        await work.CommitAsync();
    }

    /// <summary>Refuses anything but the latest signed revision that has not gone yet, and anyone who may not send.</summary>
    internal static async Task<Submission> RequireSendableAsync(RegWorkflowDb db, Actor actor, Guid submissionId)
    {
        var (submission, owner) = await db.RequireSubmissionAsync(actor, submissionId, Permission.Send);
        return submission.Status switch
        {
            SubmissionStatus.InReview => throw new RefusedException(
                "Only a signed or certified revision can be sent, never a draft."
            ),
            SubmissionStatus.Sent => throw new RefusedException(
                $"“{submission}” was sent on {submission.Delivery!.On.InWords()}."
            ),
            _ when owner.Status == CaseStatus.Cancelled => throw new RefusedException("The case is cancelled."),
            _ when submission.Revision + 1 < await db.NextRevisionAsync(owner.Id, submission.DocumentId) =>
                throw new RefusedException("A later revision has replaced this one."),
            _ => submission,
        };
    }

    /// <summary>For a delivery that has happened, such as an e-mail that the server took. It refuses nothing.</summary>
    internal async Task RecordAsync(Work work, Guid submissionId, Delivery delivery)
    {
        var submission = await work.Db.Set<Submission>().SingleAsync(s => s.Id == submissionId);
        if (submission.Status == SubmissionStatus.Frozen)
        {
            var record = await loader.LoadAsync(work.Db, submission.CaseId);
            var added = record.StepThatSends(submission.DocumentId) is { } step
                ? StepEvents.Of(step, delivery.On, [], Describe(submission, delivery), submission.Id)
                : null;
            await StoreAsync(work, record, submission, delivery, added);
        }
    }

    private static string Describe(Submission submission, Delivery delivery) => $"{submission}: {delivery}.";

    private async Task RecordTypedAsync(
        Work work,
        CaseRecord record,
        Submission submission,
        Delivery typed,
        IReadOnlyDictionary<string, string>? values
    )
    {
        StepEvents.RequirePast(typed.On, record.Today);
        var delivery = typed with
        {
            Method = Enum.IsDefined(typed.Method)
                ? typed.Method
                : throw new RefusedException("Choose how it was delivered.", "method"),
            To = Typed.Line(typed.To, "Sent to") is { Length: > 0 } to ? to : record.AddresseeOf(submission.Addressee),
            Reference = Typed.Line(typed.Reference, "Tracking or receipt number"),
            Proof = typed.Proof is null ? null : await CaseFiles.RequireStoredAsync(work.Db, typed.Proof),
        };
        CaseEvent? added = null;
        if (record.StepThatSends(submission.DocumentId) is { } step)
        {
            var taken = new StepTaken(step.Id, delivery.On)
            {
                Values = values ?? new Dictionary<string, string>(),
                Note = Describe(submission, delivery),
            };
            added = await steps.ReadAsync(work.Db, record, step, taken, submission.Id);
        }

        await StoreAsync(work, record, submission, delivery, added);
    }

    /// <param name="added">The sending step; null for a correction, which no step calls for.</param>
    private async Task StoreAsync(
        Work work,
        CaseRecord record,
        Submission submission,
        Delivery delivery,
        CaseEvent? added
    )
    {
        (submission.Status, submission.Delivery) = (SubmissionStatus.Sent, delivery);
        await (
            added is not null
                ? steps.AppendAsync(work, record.Case, record.Process.Step(added.Key!), added)
                : writer.AppendAsync(
                    work,
                    record.Case,
                    new()
                    {
                        Kind = CaseEventKind.Delivered,
                        Title = $"Sent “{submission}”",
                        On = delivery.On,
                        Note = Describe(submission, delivery),
                        SubmissionId = submission.Id,
                    }
                )
        );
        foreach (var observer in extensions.Observers)
        {
            await observer.SentAsync(work, record.Case, submission);
        }
    }
}
