using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Calculators;

public sealed class CalculatorPageTests
{
    private const string Workflow = """
        id: gas-check
        version: 1
        title: Gas check
        citation: Permit condition 3
        summary: Audit the monitors.
        group: Other
        modules: calculations
        facts:
          auditDate: { label: Day of the audit, type: date }
        tracks:
          audit:
            title: Audit
            start: Open
            done: Done
            steps:
              conduct: { title: Record the audit, recorded: Audit conducted, from: Open, to: Done, needs: results }
        forms:
          results:
            title: Results
            fields:
              cga: { label: Cylinder gas audit, type: calculation, of: cylinder-gas-audit }
        """;

    [Fact]
    public async Task Runs_pasted_from_Excel_give_a_verdict_that_outlasts_a_reload_and_prints()
    {
        await using var server = await TestServer.StartAsync();
        var facility = await server.AddAsync(new Facility { Name = "Example Mill", Address = "1 Example Street" });
        await using var viewer = await Visitor.SignInAsync(server, await server.AddUserAsync(facility.Id, Role.Viewer));
        await viewer.ClickAsync("Calculators");
        await viewer.SeesAsync("Seal gap area");
        await viewer.CheckAsync("calculators");

        await viewer.ClickAsync("Relative accuracy test audit (RATA)");
        await viewer.SeesAsync("No result yet. Still needed: Specification.");
        await viewer.ChooseAsync("Specification", "PS-2 (SO2, NOx)");

        // Nine differences of 10% and one of 90%: 36.10% with all ten, and 10% without the last.
        await PasteAsync(
            viewer,
            "Reference method, row 1",
            $"Run\tRM\tCEMS\r\n{string.Concat(Enumerable.Range(1, 9).Select(run => $"{run}\t50\t45\r\n"))}10\t50\t5\r\n"
        );
        await viewer.SeesAsync("Relative accuracy is 36.10% of the reference mean over 10 runs");
        await viewer.CheckAsync("calculator-rata");
        await viewer.Input("Used, row 10").UncheckAsync();
        await viewer.SeesAsync("Relative accuracy is 10.00%");
        await viewer.FillAsync("CEMS, row 2", "4,5");
        await viewer.SeesAsync("Runs, row 2, CEMS: “4,5” is not a number");
        await viewer.GoToAsync(viewer.Page.Url);
        await Expect(viewer.Input("CEMS, row 2")).ToHaveAttributeAsync("aria-invalid", "true");
        await viewer.FillAsync("CEMS, row 2", "45");

        var download = await viewer.Page.RunAndWaitForDownloadAsync(() => viewer.ClickAsync("Worksheet (PDF)"));
        Assert.Contains("10.00%", PdfText.Of(await File.ReadAllBytesAsync(await download.PathAsync())).Split(' '));

        foreach (var name in new[] { "analyzer-run", "total-enclosure", "method-9" })
        {
            await viewer.GoToAsync($"/calculators/{name}");
            await viewer.ClickAsync("Fill in an example");
            await viewer.SeesAsync("Passed");
            await viewer.CheckAsync($"calculator-{name}");
        }
    }

    [Fact]
    public async Task An_audit_is_entered_in_its_case_starting_from_the_monitor()
    {
        await using var server = await TestServer.StartAsync();
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(server.Folder.Workflows).FullName, "gas-check.yaml"),
            Workflow
        );
        var facility = await server.AddAsync(new Facility { Name = "Example Mill", TrackedFrom = server.Today });
        var boiler = await server.AddMonitoredBoilerAsync(facility, span: 200);
        var user = await server.AddUserAsync(facility.Id, Role.Manager);
        await server.RestartAsync();
        var facts = new Dictionary<string, string> { ["auditDate"] = $"{server.Today:O}" };
        var audit = await server
            .Get<CaseOpening>()
            .OpenAsync(user.AsActor(), new(facility.Id, "gas-check", boiler.Id, facts));
        await using var manager = await Visitor.SignInAsync(server, user);

        await manager.GoToAsync($"/{audit.Link}/results");
        await manager.ClickAsync("Enter NOx");
        await Expect(manager.Input("Span")).ToHaveValueAsync("200");
        await PasteAsync(manager, "Certified value, row 1", "50\t60\t60\t60\tEXAMPLE-1\n110\t109\t111\t110\tEXAMPLE-2");
        await manager.SeesAsync("No result yet. Time completed");
        await manager.FillAsync("Time completed", "9:15");
        await manager.SeesAsync("Accuracy by point: 20.00%, 0.00%.");
        await manager.CheckAsync("case-calculation");

        await manager.ClickAsync("Repeat NOx");
        await Expect(manager.Input("Cylinder, row 2").Nth(1)).ToHaveValueAsync("EXAMPLE-2");
        await manager.ClickAsync("Overview");
        await manager.SeesAsync("The monitor is out of control until a repeat passes");
    }

    private static async Task PasteAsync(Visitor visitor, string cell, string text)
    {
        await visitor.Page.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);
        await visitor.Input(cell).ClickAsync();
        await visitor.Page.EvaluateAsync("text => navigator.clipboard.writeText(text)", text);
        await visitor.Page.Keyboard.PressAsync("ControlOrMeta+V");
    }
}
