using Microsoft.EntityFrameworkCore;
using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Testing;

public sealed class TestJourneyTests
{
    // The nine runs used differ by −2 on average, with a standard deviation of 1: (2 + 2.306 / 3) / 100 is 2.77%.
    private static readonly int[] CemsReadsHigh = [1, 1, 1, 1, 2, 3, 3, 3, 3, 9];

    [Fact]
    public async Task A_RATA_goes_from_an_empty_data_folder_to_its_approved_report_and_is_repeated_by_letter()
    {
        await using var server = await TestServer.StartAsync();
        await using var manager = await Visitor.ArriveAsync(server);
        await manager.DescribePlantAsync();
        var day = server.Today.AddDays(40);

        await manager.GoToAsync("/cases/new?process=rata");
        await manager.FillAsync("Reference methods", "EPA Method 7E");
        await PlanAsync(manager, day, "rata");
        await ConductAsync(manager, server, day, "rata");
        await EnterRataAsync(manager, day);

        var report = await FileReportAsync(manager, server, "rata-report");
        AssertHas(
            report,
            "RATA report",
            "2.77%",
            "The relative accuracy requirement is met for: NOx",
            "(2 + 0.768667) / 100 × 100",
            "run 10 was not used. Soot blowing.",
            "08:20 100 101",
            "(p) Safety",
            "gases.txt"
        );
        Assert.DoesNotContain("DRAFT", report, StringComparison.Ordinal);
        await manager.OpenTabAsync("Overview");
        await manager.ClickAsync("Record the department's approval");
        await manager.SubmitAsync("Record");

        await manager.GoToAsync("/cases/new?process=rata");
        await manager.FillAsync("First day of testing", $"{day.AddDays(360):O}");
        await manager.Input("This repeats an approved test").CheckAsync();
        await manager.Input("The earlier test").SelectOptionAsync(new SelectOptionValue { Index = 1 });
        await manager.SubmitAsync("Open the case");
        await manager.OpenTabAsync("Pre-test protocol");
        await manager.SeesAsync("Complete.");
        await manager.FillAsync("Chain-of-custody procedures", "Samples go by courier.");
        await manager.ClickAsync("Send the pre-test notice");
        await manager.SignAsync("repeat-notice");
        await manager.MailAsync();
        await manager.ClickAsync("Send the repeat-test letter");
        AssertHas(
            await manager.SignAsync("repeat-letter"),
            "Env-A 802.06",
            $"Approved on {day:MMMM d, yyyy}",
            "Samples go by courier."
        );
    }

    [Fact]
    public async Task A_stack_test_goes_from_an_empty_data_folder_to_its_filed_report()
    {
        await using var server = await TestServer.StartAsync();
        await using var manager = await Visitor.ArriveAsync(server);
        await manager.DescribePlantAsync();
        var day = server.Today.AddDays(40);

        await manager.GoToAsync("/cases/new?process=stack-test");
        await manager.Input("NOx").CheckAsync();
        await manager.SeesAsync("Choose CO as well");
        await manager.Input("CO").CheckAsync();
        await manager.FillAsync("Test methods", "EPA Methods 3A, 7E and 10");
        await PlanAsync(manager, day, "stack-test");
        await ConductAsync(manager, server, day, "stack-test");
        await EnterStackTestAsync(manager, day);

        // (50 − 0.5) × 50 / (49 − 0.5) = 51.03 ppm, and at 3% O2 from 5%: × 17.9 / 15.9 = 57.45.
        var report = await FileReportAsync(manager, server, "stack-test-report");
        AssertHas(
            report,
            "Compliance stack test report",
            "The emission limit is met for: NOx",
            "57.45",
            "(50 − 0.5) × 50 / (49 − 0.5)",
            "The gas is unstratified",
            "Certified electronically",
            "CO (ppm): the run averages are the log's own"
        );
    }

    /// <summary>With one device and one contractor, the methods and the date are all that a notice asks for.</summary>
    private static async Task PlanAsync(Visitor manager, DateOnly day, string name)
    {
        await manager.FillAsync("First day of testing", $"{day:O}");
        await manager.SeesAsync("30 days before the test");
        await manager.ScreenshotAsync($"{name}-plan");
        await manager.SubmitAsync("Open the case");
        await manager.ClickAsync("Send the pre-test notice");
        AssertHas(
            await manager.SignAsync($"{name}-notice"),
            "Env-A 802.03(a)",
            $"{day:MMMM d, yyyy}",
            "Example Testing"
        );
        await manager.MailAsync();
    }

    private static async Task ConductAsync(Visitor manager, TestServer server, DateOnly day, string name)
    {
        AssertHas(
            await manager.AgreeOnProtocolAsync($"{name}-protocol"),
            [.. "abcdefghijklmnop".Select(letter => $"({letter}) ")]
        );
        server.Clock.GoTo(day);
        await manager.RestartServerAsync();
        await manager.ClickAsync("Record the test");
        await manager.SubmitAsync("Record");
        await manager.OpenTabAsync("Test data");
    }

    private static async Task EnterRataAsync(Visitor manager, DateOnly day)
    {
        await manager.UploadAsync("Upload a run sheet", "menu.csv", "Soup,Bread\nLeek,Rye");
        await manager.SeesAsync("No table of runs was found");
        var runs = CemsReadsHigh.Select(
            (high, i) => $"{i + 1},{day:M/d/yyyy},{8 + i}:00,{8 + i}:21,100,100,{100 + high}"
        );
        await manager.UploadAsync(
            "Upload a run sheet",
            "runs.csv",
            string.Join('\n', ["NOx RATA", "Run,Date,Start,End,Load,RM (ppm),CEMS (ppm)", .. runs])
        );
        await manager.SeesAsync("NOx: 10 runs");
        await manager.CheckAsync("rata-import");
        await manager.SubmitAsync("Take the runs");
        await manager.OpenTabAsync("Results");
        await Expect(manager.Page.GetByRole(AriaRole.Row, new() { Name = "Run 10 2.77% Would pass" }))
            .ToBeVisibleAsync();
        await manager.Page.Locator("summary", new() { HasText = "Relative accuracy" }).ClickAsync();
        await manager.SeesAsync("How it is worked out");
        await manager.CheckAsync("rata-results");

        await manager.OpenTabAsync("Test data");
        await manager.Input("Use run 10").UncheckAsync();
        await manager.Input("Use run 9").UncheckAsync();
        await manager.SeesAsync("9 runs must be used, but 8 are");
        await manager.Input("Use run 9").CheckAsync();
        await manager.FillAsync("End, run 1", "7:21");
        await manager.SeesAsync("Not saved. Run 1 of NOx (ppm) ends before it starts.");
        await manager.TypeAsync(("End, run 1", "8:21"), ("Note, run 10", "Soot blowing."));
        await manager.UploadAsync("Upload an analyzer log", "analyzer.csv", Log(day, "NOx (ppm)", _ => "100"));
        await manager.SeesAsync("Dragging on the chart marks");
        await manager.UploadAsync(
            "Upload a CEMS log",
            "cems.csv",
            Log(day, "NOx (ppm)", minute => $"{100 + CemsReadsHigh[minute / 60]}")
        );
        await manager.Page.GetByRole(AriaRole.Link, new() { Name = "cems.csv" }).WaitForAsync();
        await manager.SeesAsync("Relative accuracy is 2.77%");
        await manager.CheckAsync("rata-data");
    }

    private static async Task EnterStackTestAsync(Visitor manager, DateOnly day)
    {
        await manager.UploadAsync(
            "Upload an analyzer log",
            "analyzer.csv",
            Log(day, "NOx (ppm),CO (ppm),O2 (%)", _ => "50,12,5")
        );
        var chart = manager.Page.Locator(".u-over");
        await chart.DragToAsync(
            chart,
            new()
            {
                SourcePosition = new() { X = 20, Y = 50 },
                TargetPosition = new() { X = 120, Y = 50 },
            }
        );
        await Expect(manager.Input("Run average, run 1")).ToHaveTextAsync("50");
        await manager.TypeAsync(
            ("Start, run 2", "11:00"),
            ("End, run 2", "12:00"),
            ("Start, run 3", "1:00 PM"),
            ("End, run 3", "1400")
        );
        await manager.PasteAsync("Load, run 1", "110\r\n112\r\n111\r\n");

        await manager.Input("Correct the run averages for bias (Method 7E)").CheckAsync();
        await manager.TypeAsync(
            ("Low gas, direct response", "0"),
            ("Mid gas, certified value", "50"),
            ("Mid gas, direct response", "50"),
            ("High gas, certified value", "100"),
            ("High gas, direct response", "100")
        );
        await manager.PasteAsync("Low before, run 1", "0.5\t49\t0.5\t49\n\t\t0.5\t49\n\t\t0.5\t49");
        await manager.ClickAsync("Add a stratification check");
        await manager.FillAsync("Points of check 1", "49.8, 50.1, 50.3");
        await manager.SeesAsync("The mean of 3 valid runs is 57.45");
        await manager.CheckAsync("stack-test-data");
        await manager.OpenTabAsync("Results");
        await manager.SeesAsync("The gas is unstratified");
        await manager.CheckAsync("stack-test-results");
    }

    private static async Task<string> FileReportAsync(Visitor manager, TestServer server, string name)
    {
        await manager.RestartServerAsync();
        await manager.ClickAsync("File the test report");
        await manager.Page.GetByText("The report needs the calibration data").ClickAsync();
        await manager.UploadAsync(
            "Add to “Calibration records and gas certificates”",
            "gases.txt",
            "Example certificates"
        );
        await manager.Page.GetByRole(AriaRole.Button, new() { Name = "Remove gases.txt" }).WaitForAsync();
        await using var db = server.Get<Database>().Read();
        var certifier = await server.AddUserAsync(
            (await db.Set<Facility>().SingleAsync()).Id,
            Role.ResponsibleOfficial
        );
        await manager.OpenTabAsync("Submissions");
        await manager.ClickAsync("Ask the responsible official to certify");
        await manager.SeesAsync("With the responsible official");

        await using var official = await Visitor.SignInAsync(server, certifier);
        await official.ClickAsync("Test report");
        var report = await official.SignAsync(name, TestServer.Password);
        await manager.GoToAsync(manager.Page.Url);
        await manager.MailAsync();
        await manager.SeesAsync("Record the department's approval");
        return report;
    }

    private static string Log(DateOnly day, string headings, Func<int, string> readings) =>
        string.Join(
            '\n',
            Enumerable
                .Range(0, 600)
                .Select(minute => $"{day.ToDateTime(new(8, 0)).AddMinutes(minute):s},{readings(minute)}")
                .Prepend($"Time,{headings}")
        );

    private static void AssertHas(string pdf, params string[] texts) =>
        Assert.All(texts, text => Assert.Contains(text, pdf, StringComparison.Ordinal));
}
