using System.Text;
using MimeKit.Utils;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Comes after the parts that send submissions, so that the agency has something to answer.</summary>
internal sealed class ExampleLetters(Database database, LetterFiling filing, MailImport import, TimeProvider clock)
    : IExamplePart
{
    private const string MadeUp = "This is an example: no agency wrote it.";

    public int Order => 80;

    public async Task AddAsync(ExampleFacility example)
    {
        await using var db = database.Read();
        var (manager, today) = (example.Manager, example.Today);
        var agency = await db.Set<Contact>()
            .FirstAsync(c => c.FacilityId == example.FacilityId && c.Kind == ContactKind.Agency);
        var blank = new LetterDetails { FacilityId = example.FacilityId, Party = agency.ToString() };
        var inspection = await filing.LogAsync(
            manager,
            blank with
            {
                Channel = LetterChannel.Meeting,
                Subject = "Inspection of the boiler house",
                ReceivedOn = today.AddDays(-16),
                Text =
                    $"Walked through the boiler house and the monitor shelter. A written request for records will follow. {MadeUp}",
            }
        );
        var request = await filing.LogAsync(
            manager,
            blank with
            {
                ParentId = inspection.Id,
                Subject = "Request for last year's fuel records",
                SentOn = today.AddDays(-9),
                ReceivedOn = today.AddDays(-6),
                ReplyBy = today.AddDays(12),
                Reference = "EXAMPLE-27-114",
                Text = $"Asks for the monthly fuel use of both boilers within 21 days. {MadeUp}",
            }
        );
        await filing.LogAsync(
            manager,
            blank with
            {
                ParentId = inspection.Id,
                Direction = LetterDirection.Outgoing,
                Channel = LetterChannel.Call,
                Subject = "Form of the fuel records",
                SentOn = today.AddDays(-4),
                Reference = request.Reference,
                Text = $"A spreadsheet by month will do. {MadeUp}",
            }
        );

        var sent = await db.FiledLetters()
            .Where(l => l.FacilityId == example.FacilityId && l.SubmissionId != null)
            .OrderByDescending(l => l.On)
            .FirstOrDefaultAsync();
        if (sent is not null)
        {
            var number = await db.Set<Case>().Where(c => c.Id == sent.CaseId).Select(c => c.Number).SingleAsync();
            var receipt = await DropAsync(
                $"Received: {sent.Subject} [{number}]",
                "We have received your submission, and will write if we have questions."
            );
            await filing.SaveAsync(
                manager,
                receipt.Id,
                receipt.Version,
                LetterDetails.Of(receipt, example.FacilityId) with
                {
                    ParentId = sent.Id,
                    Outcome = AgencyOutcome.Received,
                }
            );
        }

        await DropAsync(
            "Spring schedule for test observers",
            "Please tell us by the end of next month which tests you plan for the spring."
        );

        async Task<Letter> DropAsync(string subject, string text)
        {
            var message =
                $"From: {agency.Name} <{agency.Email}>\nTo: {ExampleLoader.Manager}\nDate: {DateUtils.FormatDate(clock.GetUtcNow())}\nSubject: {subject}\n\n{text}\n\n{MadeUp}\n";
            return (
                await import.DropAsync(
                    manager,
                    example.FacilityId,
                    "Example message.eml",
                    new MemoryStream(Encoding.UTF8.GetBytes(message))
                )
            ).Letter;
        }
    }
}
