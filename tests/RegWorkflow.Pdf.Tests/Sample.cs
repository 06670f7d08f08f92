using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;
using UglyToad.PdfPig.Writer;

namespace RegWorkflow.Pdf.Tests;

internal static class Sample
{
    public static readonly DateTimeOffset Date = new(2027, 4, 8, 21, 30, 0, TimeSpan.FromHours(-4));

    public static PdfLetter Letter(params Block[] blocks) =>
        new()
        {
            Title = "Notice of testing",
            Letterhead = new("Example Mill", ["1 Example Road, Concord, NH 03301", "manager@example.com"]),
            Date = Date,
            Addressee = ["Example Agency", "2 Example Drive"],
            References = [new("Facility", "Example Mill"), new("Permit", "TV-0000")],
            Blocks = blocks,
        };

    public static PdfReport Report(params Block[] blocks) =>
        new()
        {
            Title = "Test report",
            Subtitle = "Boiler 1",
            Letterhead = Letter().Letterhead,
            Date = Date,
            Addressee = Letter().Addressee,
            References = Letter().References,
            Summary = [new Heading("Summary"), new CallOut("Passed", "The mean is below the limit.", Tone.Good)],
            Blocks = blocks,
        };

    public static Table Table(int rows, int columns) =>
        new(
            [.. Enumerable.Range(0, columns).Select(column => $"Head{column}")],
            [
                .. Enumerable
                    .Range(0, rows)
                    .Select(row => new TableRow([
                        .. Enumerable.Range(0, columns).Select(column => $"r{row}c{column};"),
                    ])),
            ]
        );

    public static byte[] EveryBlock()
    {
        var start = new DateTime(2027, 5, 8, 9, 0, 0);
        var points = Enumerable
            .Range(0, 200)
            .Select(i => new LinePoint(start.AddMinutes(i), i is > 90 and < 99 ? null : 40 + Math.Sin(i / 9.0) * 4));
        var report = Report(
            new Heading("Results"),
            new Paragraph([
                new("NOₓ and SO₂ are "),
                new("below", Bold: true),
                new(" the limit: d̄ ≤ √Σx̄² ✓", Italic: true),
            ]),
            new BulletList(["First", "Second"]),
            new Heading("Runs", 2),
            new Table(
                ["Run", "Value (ppm)", "Note"],
                [
                    new(["1", "9.5", "Used"]),
                    new(["2", "110.5", "High"], RowStyle.Marked),
                    new(["3", "—", "Void"], RowStyle.Muted),
                    new(["Mean", "60.0"], RowStyle.Total),
                ]
            )
            {
                Caption = "Runs",
            },
            new EquationList([new("Mean difference", "d̄ = Σd / n", "9 / 9", "1.00 ppm", "Eq. 2-3")]),
            new LineChart("Minutes", "ppm", [new("Reference", [.. points])])
            {
                Limits = [new("Limit", 50)],
                Windows = [new("Run 1", start.AddMinutes(10), start.AddMinutes(31))],
            },
            new BarChart("Rates", "lb/hr", ["Run 1", "Run 2"], [new("NOx", [1.2, 1.4]), new("CO", [0.4, null])]),
            new Heading("Wide"),
            Table(3, 20),
            new SignatureBlock("This is true.", "Example Official", "Plant manager") { Title = "Certification" }
        );
        PdfAttachment[] attachments =
        [
            new("Letter", PdfWriter.Write(Letter(new Paragraph("Dear Sir or Madam:")))),
            new("Turned", ForeignPdf(90)),
            new("Photo", Png),
        ];
        return PdfWriter.Write(report with { Draft = true, Attachments = attachments });
    }

    /// <summary>Two by two pixels with an alpha channel.</summary>
    public static byte[] Png =>
        Convert.FromBase64String(
            "iVBORw0KGgoAAAANSUhEUgAAAAIAAAACCAYAAABytg0kAAAAEUlEQVR4nGP4z8AAQg0MMAYAPlkG+8Dk/nsAAAAASUVORK5CYII="
        );

    /// <summary>A page made by another library.</summary>
    public static byte[] ForeignPdf(int turn = 0)
    {
        var builder = new PdfDocumentBuilder();
        var font = builder.AddStandard14Font(UglyToad.PdfPig.Fonts.Standard14Fonts.Standard14Font.Helvetica);
        builder.AddPage(595, 842).SetRotation(new(turn)).AddText("Cylinder certificate", 12, new(72, 700), font);
        return builder.Build();
    }

    public static List<string> Pages(Printable document)
    {
        using var pdf = Open(document);
        return [.. pdf.GetPages().Select(page => ContentOrderTextExtractor.GetText(page))];
    }

    public static PdfDocument Open(Printable document) => PdfDocument.Open(PdfWriter.Write(document));
}
