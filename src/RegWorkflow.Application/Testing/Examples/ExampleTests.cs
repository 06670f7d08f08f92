using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Testing.Examples;

/// <summary>Four tests: one approved, one with the department, one ready to certify, and one being planned.</summary>
internal sealed class ExampleTests(
    Database database,
    CaseOpening opening,
    CaseSteps steps,
    SubmissionSigning signing,
    SubmissionDeliveries deliveries,
    FileStore files,
    ExampleTestData measurements
) : IExamplePart
{
    private static readonly Dictionary<string, string> Protocol = new()
    {
        ["protocol.processData"] = "Fuel flow, heat input and steam flow, every 15 minutes.",
        ["protocol.testData"] = "One-minute averages of NOx, CO and O2 on a dry basis, and every calibration response.",
        ["protocol.calibration"] =
            "A three-point calibration error test with EPA Protocol gases before the first run, and a system bias check before and after each run.",
        ["protocol.preparation"] =
            "The analyzers warm up for two hours. The sample line is checked for leaks, and the NO2 converter for its efficiency.",
        ["protocol.sampling"] =
            "A heated probe and line lead to a chiller, and on to the analyzers in the test trailer. Nothing is recovered for later analysis.",
        ["protocol.qualityAssurance"] =
            "Stratification, response time, bias and drift are checked as Method 7E prescribes. No blanks or audit samples apply.",
        ["protocol.laboratory"] = "No samples go to a laboratory.",
        ["protocol.custody"] = "No samples leave the site.",
        ["protocol.safety"] =
            "The crew attends the mill's safety briefing, and wears fall protection on the stack platform. On an alarm, it assembles at the main gate.",
    };

    public int Order => 10;

    public async Task AddAsync(ExampleFacility example)
    {
        const string Gases = "EPA Methods 3A, 7E and 10";
        var (manager, today) = (example.Manager, example.Today);
        var copy = await StandInAsync("Example copy", "a document that was sent without RegWorkflow");
        var proof = await StandInAsync("Example receipt", "a carrier's proof of delivery");

        var lastYear = today.AddDays(-370);
        var approved = await OpenAsync("rata", ExamplePlant.MonitoredBoiler, lastYear, Protocol, ("methods", Gases));
        await ConductAsync(approved, lastYear, repeat: false);
        await measurements.FromSheetAsync(manager, approved, ExampleRuns.RataRuns(9));
        await SentAsync(approved, TestFacts.Report, lastYear.AddDays(30));
        await steps.RecordAsync(manager, approved, new(TestFacts.ReportApproved, lastYear.AddDays(62)));

        var filed = await OpenAsync(
            "stack-test",
            ExamplePlant.TestedBoiler,
            today.AddDays(-35),
            Protocol,
            ("methods", "EPA Methods 3A, 7E, 10 and 19"),
            (TestFacts.Pollutants, "NOx, CO")
        );
        await ConductAsync(filed, today.AddDays(-35), repeat: false);
        await measurements.FromSheetAsync(manager, filed, ExampleRuns.StackTestRuns);
        var report = await signing.ReviewAsync(example.Official, filed, TestFacts.Report);
        await signing.SignAsync(example.Official, report.Id, example.OfficialPassword);
        await deliveries.RecordAsync(manager, report.Id, new(DeliveryMethod.Courier, today, "", "EXAMPLE-0001", proof));

        var repeated = await OpenAsync(
            "rata",
            ExamplePlant.MonitoredBoiler,
            today.AddDays(-12),
            [],
            ("methods", Gases),
            (TestFacts.Repeat, "true"),
            (TestFacts.EarlierTest, $"{approved}")
        );
        await ConductAsync(repeated, today.AddDays(-12), repeat: true);
        await measurements.FromLogsAsync(manager, repeated);

        await OpenAsync(
            "stack-test",
            ExamplePlant.CoatingLine,
            today.AddDays(41),
            [],
            ("methods", "EPA Methods 1 to 4 and 25A"),
            (TestFacts.Pollutants, Pollutants.Voc)
        );

        async Task<Guid> OpenAsync(
            string process,
            string deviceName,
            DateOnly day,
            Dictionary<string, string> typed,
            params (string, string)[] facts
        )
        {
            await using var db = database.Read();
            var device = await db.Set<Device>()
                .SingleAsync(d => d.FacilityId == example.FacilityId && d.Name == deviceName);
            var tester = await db.Set<Contact>()
                .FirstAsync(c => c.FacilityId == example.FacilityId && c.Kind == ContactKind.Contractor);
            var all = facts
                .Concat([(TestFacts.Start, day.Iso()), (TestFacts.Contractor, $"{tester.Id}")])
                .ToDictionary();
            return (
                await opening.OpenAsync(
                    manager,
                    new(example.FacilityId, process, device.Id, all) { FormValues = typed }
                )
            ).Id;
        }

        Task<StoredFile> StandInAsync(string title, string what) =>
            files.SaveAsync(
                $"{title}.pdf",
                PdfWriter.Write(
                    new PdfLetter
                    {
                        Title = title,
                        Letterhead = new(ExamplePlant.Name, []),
                        Date = new(today, default, default),
                        Blocks = [new Paragraph($"This page stands for {what}.")],
                    }
                )
            );

        Task SentAsync(Guid caseId, string document, DateOnly day) =>
            deliveries.RecordSentElsewhereAsync(
                manager,
                caseId,
                document,
                copy,
                new(DeliveryMethod.Mail, day, "", "", proof)
            );

        async Task ConductAsync(Guid caseId, DateOnly day, bool repeat)
        {
            await SentAsync(caseId, "notice", day.AddDays(-38));
            await SentAsync(caseId, repeat ? TestFacts.RepeatLetter : TestFacts.Protocol, day.AddDays(-36));
            if (!repeat)
            {
                var meeting = new Dictionary<string, string>
                {
                    ["held"] = "telephone",
                    ["attendees"] = "Example Manager, Example Tester and Example Reviewer",
                    ["finalized"] = "Testing starts at 8:00, on natural gas, as the protocol describes.",
                };
                await steps.RecordAsync(
                    manager,
                    caseId,
                    new(TestFacts.HoldMeeting, day.AddDays(-20)) { Values = meeting }
                );
            }

            await steps.RecordAsync(manager, caseId, new(TestFacts.Conduct, day));
        }
    }
}
