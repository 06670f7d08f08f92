using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Web.Api;

internal sealed record CaseJson(
    Guid Id,
    string Number,
    string Title,
    string ProcessId,
    Guid FacilityId,
    Guid? DeviceId,
    Guid? ParentId,
    CaseStatus Status,
    string Stage,
    DateOnly OpenedOn,
    IReadOnlyDictionary<string, string> Facts
)
{
    public static CaseJson Of(Case c) =>
        new(
            c.Id,
            c.Number,
            c.Title,
            c.ProcessId,
            c.FacilityId,
            c.DeviceId,
            c.ParentId,
            c.Status,
            c.Stage,
            c.OpenedOn,
            c.Facts
        );
}

internal sealed record CaseDetailJson(
    CaseJson Case,
    IEnumerable<DeadlineJson> Deadlines,
    IEnumerable<FindingJson> Findings,
    IEnumerable<SubmissionJson> Submissions
)
{
    public static CaseDetailJson Of(CaseView view) =>
        new(
            CaseJson.Of(view.Record.Case),
            view.Record.Deadlines.Select(tracked => DeadlineJson.Of(tracked.Deadline, tracked.MetBy?.On)),
            view.Findings.Select(finding => new FindingJson(finding.Text, finding.HoldsBack)),
            view.Submissions.Select(SubmissionJson.Of)
        );
}

internal sealed record DeadlineJson(
    string Id,
    string Title,
    Party Party,
    DateOnly Due,
    DateOnly SendBy,
    string Because,
    string Citation,
    DateOnly? MetOn
)
{
    public static DeadlineJson Of(Deadline d, DateOnly? metOn) =>
        new(d.Id, d.Definition.Title, d.Definition.Party, d.Due, d.SendBy, d.Because, d.Citation, metOn);
}

/// <param name="HoldsBack">The document that cannot be signed until this is mended.</param>
internal sealed record FindingJson(string Text, string? HoldsBack);

internal sealed record SubmissionJson(
    Guid Id,
    string Document,
    string Title,
    int Revision,
    string SignedBy,
    DateTimeOffset? SignedAt,
    DateOnly? SentOn,
    FileJson File,
    IEnumerable<FileJson> Enclosures
)
{
    public static SubmissionJson Of(Submission s) =>
        new(
            s.Id,
            s.DocumentId,
            s.Title,
            s.Revision,
            s.SignerName,
            s.FrozenAt,
            s.Status == SubmissionStatus.Sent ? s.Delivery?.On : null,
            FileJson.Of(s.File),
            s.Enclosures.Select(FileJson.Of)
        );
}

internal sealed record StepsJson(IEnumerable<EventJson> Recorded, IEnumerable<OfferedStepJson> Offered)
{
    public static StepsJson Of(CaseRecord record) =>
        new(
            record.Events.Select(e => new EventJson(
                e.Id,
                e.Kind,
                e.Kind == CaseEventKind.Step ? e.Key : null,
                e.Title,
                e.On,
                e.Facts.UnionBy(e.Details, value => value.Key).ToDictionary(),
                e.Note,
                e.RecordedAt,
                e.RecordedBy,
                e.Voided?.Reason
            )),
            record.Offers.Select(offer => new OfferedStepJson(
                offer.Step.Id,
                offer.Step.Title,
                offer.Step.By,
                offer.Step.Sends,
                offer.Blockers,
                offer.Step.Asks.Select(record.Process.Fact).Concat(offer.Step.Fields).Select(FieldJson.Of)
            ))
        );
}

internal sealed record EventJson(
    Guid Id,
    CaseEventKind Kind,
    string? StepId,
    string Title,
    DateOnly On,
    IReadOnlyDictionary<string, string> Values,
    string Note,
    DateTimeOffset RecordedAt,
    string RecordedBy,
    string? VoidedBecause
);

internal sealed record OfferedStepJson(
    string StepId,
    string Title,
    Party By,
    string? Sends,
    IEnumerable<string> BlockedBecause,
    IEnumerable<FieldJson> Fields
);
