using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>What a person says of an item when logging, filing or correcting it.</summary>
public sealed record LetterDetails
{
    public required Guid FacilityId { get; set; }

    public Guid? CaseId { get; set; }

    public Guid? ParentId { get; set; }

    public LetterDirection Direction { get; set; }

    public LetterChannel Channel { get; set; }

    public DateOnly? SentOn { get; set; }

    public DateOnly? ReceivedOn { get; set; }

    public string Party { get; set; } = "";

    public string Subject { get; set; } = "";

    public string Text { get; set; } = "";

    public string Reference { get; set; } = "";

    public string Receipt { get; set; } = "";

    public DateOnly? ReplyBy { get; set; }

    /// <summary>For an answer that is not in the log.</summary>
    public DateOnly? AnsweredOn { get; set; }

    /// <inheritdoc cref="Letter.IsInterim"/>
    public bool IsInterim { get; set; }

    public AgencyOutcome? Outcome { get; set; }

    /// <param name="facilityId">Stands in where the item has no facility yet.</param>
    public static LetterDetails Of(Letter letter, Guid facilityId) =>
        new()
        {
            FacilityId = letter.FacilityId ?? facilityId,
            CaseId = letter.CaseId,
            ParentId = letter.ParentId,
            Direction = letter.Direction,
            Channel = letter.Channel,
            SentOn = letter.SentOn,
            ReceivedOn = letter.ReceivedOn,
            Party = letter.Party,
            Subject = letter.Subject,
            Text = letter.Text,
            Reference = letter.Reference,
            Receipt = letter.Receipt,
            ReplyBy = letter.ReplyBy,
            AnsweredOn = letter.AnsweredOn,
            IsInterim = letter.IsInterim,
            Outcome = letter.Outcome,
        };

    /// <summary>The start of an item that answers another, from the other side.</summary>
    public static LetterDetails AnswerTo(Letter letter, DateOnly today)
    {
        var answer = new LetterDetails
        {
            FacilityId = letter.FacilityId!.Value,
            CaseId = letter.CaseId,
            ParentId = letter.Id,
            Party = letter.Party,
            Subject = letter.SubjectOfAnswer,
            Reference = letter.Reference,
        };
        return letter.Direction == LetterDirection.Incoming
            ? answer with
            {
                Direction = LetterDirection.Outgoing,
                SentOn = today,
            }
            : answer with
            {
                ReceivedOn = today,
            };
    }

    /// <summary>Files the item as described. What was sent from here or delivers a submission keeps its case and day.</summary>
    internal async Task ApplyAsync(Work work, Letter letter)
    {
        if (letter.IsTyped)
        {
            (letter.Party, letter.Subject) = (
                Typed.Required(Party, Direction == LetterDirection.Incoming ? "From" : "To"),
                Typed.Required(Subject, "Subject")
            );
            (letter.Text, letter.Receipt, letter.Channel) = (
                Typed.Lines(Text, "Notes"),
                Typed.Line(Receipt, "Tracking or receipt number"),
                Channel
            );
        }

        if (!letter.IsRecordOfSending)
        {
            (letter.Direction, letter.SentOn) = (Direction, SentOn);
        }

        if (letter.SubmissionId is null)
        {
            (letter.FacilityId, letter.CaseId) = (FacilityId, CaseId);
        }

        var incoming = letter.Direction == LetterDirection.Incoming;
        (letter.ReplyBy, letter.AnsweredOn, letter.Outcome) = incoming ? (ReplyBy, AnsweredOn, Outcome) : default;
        (letter.ReceivedOn, letter.Reference) = (ReceivedOn, Typed.Line(Reference, "Agency's reference"));
        (letter.ParentId, letter.Status, letter.IsNew) = (ParentId, LetterStatus.Filed, false);
        letter.IsInterim = IsInterim;
        RequireDays(
            letter,
            (await work.Db.Set<Facility>().SingleAsync(f => f.Id == letter.FacilityId)).DayAt(work.Now)
        );
        await RequirePlaceAsync(work.Db, letter);
    }

    private static void RequireDays(Letter letter, DateOnly today)
    {
        if ((letter.Direction == LetterDirection.Incoming ? letter.ReceivedOn : letter.SentOn) is not { } own)
        {
            throw new RefusedException(
                letter.Direction == LetterDirection.Incoming
                    ? "Give the day on which it was received."
                    : "Give the day on which it was sent."
            );
        }

        foreach (var day in new[] { letter.SentOn, letter.ReceivedOn, letter.AnsweredOn }.OfType<DateOnly>())
        {
            StepEvents.RequirePast(day, today);
        }

        // A letter may arrive after the day by which it wants an answer, but cannot ask for one before it was written.
        var problem =
            letter.ReceivedOn < letter.SentOn ? "It cannot have been received before it was sent."
            : letter.ReplyBy < (letter.SentOn ?? own)
                ? "The reply-by date is before the item's own date. If it arrived that late, give the day it was sent."
            : letter.AnsweredOn < (letter.SentOn ?? own) ? "It cannot have been answered before it was sent."
            : letter.ReplyBy is { } due && !DayText.IsInRange(due.Year) ? "Check the year of the reply-by date."
            : null;
        if (problem is not null)
        {
            throw new RefusedException(problem);
        }
    }

    private static async Task RequirePlaceAsync(RegWorkflowDb db, Letter letter)
    {
        if (
            letter.CaseId is not null
            && !await db.Set<Case>().AnyAsync(c => c.Id == letter.CaseId && c.FacilityId == letter.FacilityId)
        )
        {
            throw new RefusedException("The case is not one of this facility's.", "Case");
        }

        if (letter.ParentId is null)
        {
            return;
        }

        if (
            !await db.Set<Letter>()
                .AnyAsync(parent => parent.Id == letter.ParentId && parent.FacilityId == letter.FacilityId)
        )
        {
            throw new RefusedException("The item that it answers is not in this facility's log.", "In answer to");
        }

        if ((await LetterRecords.BranchAsync(db, letter)).Exists(later => later.Id == letter.ParentId))
        {
            throw new RefusedException("An item cannot answer itself, or one of its own answers.", "In answer to");
        }
    }
}
