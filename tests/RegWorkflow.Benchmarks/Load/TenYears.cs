using System.Text;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Processes;

namespace RegWorkflow.Benchmarks.Load;

/// <summary>One plant's ten years, entered through the use cases: 50 stack tests of four deadlines each, and 100 documents.</summary>
internal static class TenYears
{
    public const string Process = "stack-test";
    private const int Tests = 50;
    private const int DaysApart = 73;

    private static readonly string[] Words =
        "calibration gas cylinder probe nozzle impinger filter boiler stack analyzer drift span zero audit fuel steam load flow opacity leak".Split(
            ' '
        );

    public static async Task RecordAsync(LoadedSite site, SettableClock clock)
    {
        var (facility, boiler, tester, manager) = await DescribeAsync(site);
        var random = new Random(1);
        for (var n = 1; n <= Tests; n++)
        {
            clock.Day = SettableClock.Present.AddDays(DaysApart * (n - Tests));
            var testDay = clock.Day.AddDays(45);
            Dictionary<string, string> facts = new()
            {
                ["testStart"] = testDay.Iso(),
                ["contractor"] = $"{tester}",
                ["pollutants"] = "SO2",
                ["methods"] = "Method 6C",
            };
            var test = await site.Get<CaseOpening>().OpenAsync(manager, new(facility, Process, boiler, facts));
            IncomingFile[] files = [Sheet($"Calibration {n}.txt", random), Sheet($"Field sheet {n}.txt", random)];
            await site.Get<DocumentUploads>()
                .AddAsync(manager, facility, new() { Kind = DocumentKind.Calibration, CaseId = test.Id }, files)
                .ToListAsync();
            if (n == Tests)
            {
                return;
            }

            await SendAsync("notice");
            await SendAsync("protocol");
            await StepAsync(
                "hold-meeting",
                new()
                {
                    ["held"] = "telephone",
                    ["attendees"] = "Everyone",
                    ["finalized"] = "Everything",
                }
            );
            clock.Day = testDay;
            await StepAsync("conduct-test", new() { ["testStart"] = testDay.Iso() });
            await SendAsync("report");
            await StepAsync("report-approved", []);

            Task StepAsync(string step, Dictionary<string, string> values) =>
                site.Get<CaseSteps>().RecordAsync(manager, test.Id, new(step, clock.Day) { Values = values });

            async Task SendAsync(string document)
            {
                var copy = await site.Get<FileStore>()
                    .SaveAsync($"{document}.doc", Encoding.UTF8.GetBytes($"{document} {n}"));
                await site.Get<SubmissionDeliveries>()
                    .RecordSentElsewhereAsync(
                        manager,
                        test.Id,
                        document,
                        copy,
                        new(DeliveryMethod.Mail, clock.Day, "", "", null)
                    );
            }
        }
    }

    /// <summary>A page of 300 words.</summary>
    public static string Page(Random random) =>
        string.Join(
            ' ',
            Enumerable.Range(0, 150).Select(_ => $"{Words[random.Next(Words.Length)]} {random.Next(100_000)}")
        );

    public static IncomingFile Sheet(string name, Random random) =>
        Incoming(name, Encoding.UTF8.GetBytes(Page(random)));

    public static IncomingFile Incoming(string name, byte[] content) =>
        new(name, content.Length, () => new MemoryStream(content));

    private static async Task<(Guid Facility, Guid Boiler, Guid Tester, Actor Manager)> DescribeAsync(LoadedSite site)
    {
        await site.Get<FirstRun>()
            .CreateAdministratorAsync("Example Administrator", "administrator@example.com", $"{Guid.NewGuid()}");
        var facility = new Facility
        {
            Name = "Example Mill",
            Address = "1 Example Street",
            TrackedFrom = SettableClock.Present.AddYears(-10),
        };
        var boiler = new Device
        {
            FacilityId = facility.Id,
            Name = "Boiler 1",
            Kind = DeviceKind.Boiler,
        };
        var tester = new Contact
        {
            FacilityId = facility.Id,
            Kind = ContactKind.Contractor,
            Name = "Example Tester",
        };
        var monitor = new CemsMonitor
        {
            FacilityId = facility.Id,
            DeviceId = boiler.Id,
            Name = "NOx",
            Parameter = Pollutants.NOx,
            Unit = "ppm",
            Span = 200,
            Specification = "PS-2",
        };
        var manager = AccountRules.NewUser("Example Manager", "manager@example.com", "");
        await using var work = await site.Get<Database>().BeginAsync(Actor.System);
        await site.Get<UserManagers>().On(work.Db).CreateAsync(manager).OrRefuseAsync();
        work.Db.AddRange(
            facility,
            boiler,
            tester,
            monitor,
            new Membership
            {
                UserId = manager.Id,
                FacilityId = facility.Id,
                Role = Role.Manager,
            }
        );
        await work.CommitHousekeepingAsync();
        return (facility.Id, boiler.Id, tester.Id, manager.AsActor());
    }
}
