using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Binders;

internal static class BinderIndex
{
    public static PdfReport Of(Binder binder, IReadOnlyList<string> problems) =>
        new()
        {
            Title = "Inspection binder",
            Subtitle = $"{binder.From.InWords()} to {binder.To.InWords()}",
            Letterhead = DocumentFrame.LetterheadOf(binder.Facility),
            Date = TimeZoneInfo.ConvertTimeBySystemTimeZoneId(binder.MadeAt, binder.Facility.TimeZone),
            References = Known([
                new("Facility", binder.Facility.Name),
                new("Facility number", binder.Facility.AgencyNumber),
            ]),
            Summary = [.. Summary(binder, problems)],
            Blocks = [.. Obligations(binder), .. Submissions(binder), .. Decisions(binder), .. Hashes(binder)],
        };

    private static IEnumerable<Block> Summary(Binder binder, IReadOnlyList<string> problems)
    {
        yield return new LabelList([
            new("Obligations met in time", Count(Timeliness.MetInTime)),
            new("Met late", Count(Timeliness.MetLate)),
            new("Open and overdue", Count(Timeliness.Overdue)),
            new("Not yet due", Count(Timeliness.NotYetDue)),
            new("Submissions", $"{binder.Submissions.Count}"),
        ]);
        yield return new Paragraph(
            $"The facility has tracked its duties in this system since {binder.Facility.TrackedFrom.InWords()}. "
                + "Anything earlier appears only where it was entered afterwards."
        )
        {
            IsNote = true,
        };
        if (problems.Count > 0)
        {
            yield return new CallOut("Some files are not as they were stored", string.Join('\n', problems), Tone.Bad);
        }

        string Count(Timeliness timeliness) => $"{binder.Obligations.Count(row => row.Timeliness == timeliness)}";
    }

    private static IEnumerable<Block> Obligations(Binder binder) =>
        Section(
            "Obligations",
            "None was due, met or outstanding in this period.",
            ["Obligation", "Rule", "Due", "Met", "Outcome", "Submission"],
            binder.Obligations.Select(row => new TableRow(
                [
                    $"{row.Obligation.Title}\n{$"{row.CaseNumber} {row.Obligation.Subject}".Trim()}",
                    row.Obligation.Citation,
                    Short(row.Obligation.Due),
                    Short(row.Obligation.MetOn),
                    row.Outcome,
                    row.Sent is null ? "" : $"No. {row.Sent.Number}",
                ],
                row.DaysLate > 0 ? RowStyle.Marked : RowStyle.Plain
            ))
        );

    private static IEnumerable<Block> Submissions(Binder binder)
    {
        yield return new Heading("Submissions, their proof and the agency's answers");
        if (binder.Submissions.Count == 0)
        {
            yield return new Paragraph("Nothing was sent in this period.");
        }

        foreach (var sent in binder.Submissions)
        {
            var (submission, delivery) = (sent.Submission, sent.Delivery);
            yield return new Heading($"No. {sent.Number}: {sent.CaseNumber} {submission}", Level: 2);
            yield return new LabelList(
                Known([
                    new(submission.IsCertification ? "Certified by" : "Signed by", submission.SignerName),
                    new(
                        "Prepared",
                        submission.PreparedElsewhere ? "Outside this system; the file is the facility's copy" : ""
                    ),
                    new("Sent", $"{delivery.On.InWords()}, by {Delivery.Name(delivery.Method)} to {delivery.To}"),
                    new("Delivery reference", delivery.Reference),
                    new("Files", Paths(sent.Files)),
                    new("Proof of delivery", sent.Proofs.Count > 0 ? Paths(sent.Proofs) : "None on file"),
                    new(
                        "Agency's answer",
                        sent.Answers.Count > 0
                            ? string.Join('\n', sent.Answers.Select(a => $"{a.On.InWords()}: {Describe(a)}"))
                            : "None on file"
                    ),
                ])
            );
        }
    }

    private static IEnumerable<Block> Decisions(Binder binder) =>
        binder.Decisions.Count == 0
            ? []
            : Section(
                "Other decisions of the agency",
                "",
                ["Day", "Case", "Decision"],
                binder.Decisions.Select(d => new TableRow([Short(d.On), d.CaseNumber, Describe(d)]))
            );

    private static IEnumerable<Block> Hashes(Binder binder) =>
        [
            new Heading("Hash list"),
            new Paragraph(
                $"The SHA-256 of each file, taken when it was stored. {BinderArchive.HashListName} holds the same list for checking with a program."
            ),
            .. binder.Files.Select(bound => new Paragraph([new(bound.Path + "\n", Bold: true), new(bound.File.Hash)])
            {
                IsNote = true,
            }),
        ];

    private static IEnumerable<Block> Section(
        string heading,
        string ifNone,
        string[] columns,
        IEnumerable<TableRow> rows
    ) => [new Heading(heading), rows.ToList() is { Count: > 0 } all ? new Table(columns, all) : new Paragraph(ifNone)];

    private static List<Labelled> Known(List<Labelled> items) => items.FindAll(item => item.Value.Length > 0);

    private static string Describe(AgencyAnswer answer) => $"{answer.Text}\n{Paths(answer.Files)}".Trim();

    private static string Paths(IEnumerable<BoundFile> files) => string.Join('\n', files.Select(file => file.Path));

    private static string Short(DateOnly? day) => day is null ? "" : Show.PaddedDate(day);
}
