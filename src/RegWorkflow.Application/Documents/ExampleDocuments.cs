using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Pdf;
using static System.FormattableString;

namespace RegWorkflow.Application.Documents;

internal sealed class ExampleDocuments(Database database, DocumentUploads uploads, TimeProvider clock) : IExamplePart
{
    public int Order => 70;

    public async Task AddAsync(ExampleFacility example)
    {
        await using var db = database.Read();
        var boiler = await db.Set<Device>()
            .Where(device => device.FacilityId == example.FacilityId && device.Kind == DeviceKind.Boiler)
            .OrderBy(device => device.Name)
            .Select(device => (Guid?)device.Id)
            .FirstOrDefaultAsync();
        var today = example.Today;

        await AddAsync(
            new()
            {
                Title = "NOx span gas, cylinder EX-1041",
                Kind = DocumentKind.GasCylinderCertificate,
                DeviceId = boiler,
                Tags = "cems, span gas",
                ExpiresOn = today.AddDays(24),
            },
            new("Component", "Nitric oxide in nitrogen"),
            new("Certified concentration", "90.4 ppm")
        );
        await AddAsync(
            new()
            {
                Title = "O2 span gas, cylinder EX-2207",
                Kind = DocumentKind.GasCylinderCertificate,
                DeviceId = boiler,
                Tags = "cems, span gas",
                ExpiresOn = today.AddYears(4),
            },
            new("Component", "Oxygen in nitrogen"),
            new("Certified concentration", "20.9 percent")
        );
        await AddAsync(
            new()
            {
                Title = "Fuel flow meter calibration",
                Kind = DocumentKind.Calibration,
                DeviceId = boiler,
                Tags = "fuel",
                ExpiresOn = today.AddMonths(7),
                RetainUntil = today.AddYears(5),
            },
            new("Instrument", "Orifice meter with differential pressure transmitter"),
            new("Largest error found", "0.4 percent of the upper range value")
        );
        await AddAsync(
            new()
            {
                Title = "Coating formulations",
                Tags = "voc",
                IsConfidential = true,
            },
            new("Topcoat", "2.8 lb VOC per gallon, less water"),
            new("Primer", "3.1 lb VOC per gallon, less water")
        );

        const string Card = "Method 9 card, Example Observer";
        Labelled observer = new("Certified for", "Reading the opacity of black and white smoke");
        var card = await AddAsync(
            new()
            {
                Title = Card,
                Kind = DocumentKind.Method9Card,
                Tags = "opacity",
                ExpiresOn = today.AddDays(9),
            },
            observer
        );
        var renewed = today.AddMonths(6);
        await uploads.AddVersionAsync(
            example.Manager,
            card,
            FileOf(Card, renewed, [observer]),
            renewed,
            "Requalified at smoke school"
        );

        async Task<Guid> AddAsync(DocumentDetails details, params Labelled[] facts)
        {
            var file = FileOf(details.Title, details.ExpiresOn, facts);
            var outcome = await uploads.AddAsync(example.Manager, example.FacilityId, details, [file]).SingleAsync();
            return outcome.DocumentId ?? throw new RefusedException(outcome.Message!);
        }
    }

    private IncomingFile FileOf(string title, DateOnly? expiresOn, Labelled[] facts)
    {
        var pdf = PdfWriter.Write(
            new PdfLetter
            {
                Title = title,
                Letterhead = new("Example Supplier", ["3 Example Avenue", "Exampleton, NH 03000"]),
                Date = clock.GetUtcNow(),
                Blocks =
                [
                    new CallOut("Example", "This document is made up, and certifies nothing.", Tone.Neutral),
                    new LabelList(
                        expiresOn is null ? facts : [.. facts, new("Expires", Invariant($"{expiresOn:MMMM d, yyyy}"))]
                    ),
                ],
            }
        );
        return new($"{title}.pdf", pdf.Length, () => new MemoryStream(pdf));
    }
}
