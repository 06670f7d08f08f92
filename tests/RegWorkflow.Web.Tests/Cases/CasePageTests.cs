using Microsoft.EntityFrameworkCore;
using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Cases;

public sealed class CasePageTests
{
    private const string Workflow = """
        id: filter-change
        version: 1
        title: Filter change
        citation: Permit condition 12
        summary: Change the filters and tell the department.
        group: Other
        facts:
          planned: { label: Day of the change, type: date, required: true, phrase: the change }
          contractor: { label: Contractor, type: contact, of: contractor }
        deadlines:
          notice: { title: Notice, citation: Permit condition 12, due: { days: 10, before: planned }, metBy: send }
        tracks:
          notice:
            title: Notice
            start: Not sent
            done: Sent
            steps:
              send: { title: Send the notice, recorded: Notice sent, from: Not sent, to: Sent, sends: notice }
        forms:
          details:
            title: Details
            fields:
              reason: { label: Reason, type: paragraph, section: (a) Why }
              filters:
                label: Filters
                type: table
                section: (b) What
                columns: { part: { label: Part }, area: { label: Area, type: number, unit: ft² } }
        documents:
          notice: { title: Filter notice, citation: Permit condition 12, template: filter-notice, signer: official, needs: details }
        """;

    [Fact]
    public async Task A_facilitys_own_process_runs_from_its_plan_to_its_delivery()
    {
        await using var server = await TestServer.StartAsync();
        var facility = await PrepareAsync(server);
        await using var manager = await Visitor.SignInAsync(
            server,
            await server.AddUserAsync(facility.Id, Role.Manager)
        );
        var certifier = await server.AddUserAsync(facility.Id, Role.ResponsibleOfficial);

        await PlanAsync(manager, server.Today);
        await FillInAsync(manager, server);
        await manager.ClickAsync("Go on to the PDF “Filter notice”");
        await manager.ClickAsync("Ask the responsible official to certify");
        await manager.SeesAsync("With the responsible official");

        await using var official = await Visitor.SignInAsync(server, certifier);
        await official.ClickAsync("Filter notice");
        await official.FillAsync("Your password", "a wrong password");
        await official.ClickAsync("Certify");
        await official.SeesAsync("That is not your password.");
        await official.ScreenshotAsync("case-certify");
        await official.FillAsync("Your password", TestServer.Password);
        await official.ClickAsync("Certify");
        await official.SeesAsync("Ready to send");

        await manager.GoToAsync(manager.Page.Url);
        await manager.ClickAsync("Record another delivery");
        await manager.FillAsync("Tracking or receipt number", "9400 0000");
        await manager.ScreenshotAsync("case-delivery");
        await manager.ClickAsync("Record");
        await manager.SeesAsync("sent by U.S. mail");
        await manager.SeesAsync("Complete");
        await manager.ScreenshotAsync("case-submissions");
        await manager.CheckAccessibilityAsync();

        await manager.ClickAsync("History");
        await manager.ClickAsync("Void “Notice sent”");
        await manager.FillAsync("Reason", "It is still in the tray");
        await manager.ClickAsync("Void it");
        await manager.SeesAsync("Send the notice");
        await manager.ScreenshotAsync("case-history");
    }

    private static async Task<Facility> PrepareAsync(TestServer server)
    {
        await server.AddAdministratorAsync();
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(server.Folder.Workflows).FullName, "filter-change.yaml"),
            Workflow
        );
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(server.Folder.Templates).FullName, "filter-notice.liquid"),
            """<facts /><form id="details" />"""
        );
        await server.RestartAsync();
        var facility = await server.AddAsync(new Facility { Name = "Example Mill", Address = "1 Example Street" });
        await server.AddAsync(new Device { FacilityId = facility.Id, Name = "Baghouse 1" });
        return facility;
    }

    private static async Task PlanAsync(Visitor manager, DateOnly today)
    {
        await manager.GoToAsync("/cases");
        await manager.ClickAsync("New case");
        await manager.SeesAsync("What is it for?");
        await manager.ScreenshotAsync("case-new");
        await manager.ClickAsync("Filter change");
        await manager.FillAsync("Day of the change", $"{today.AddDays(9):O}");
        await manager.SeesAsync("the earliest lawful date is");
        await manager.ScreenshotAsync("case-plan");
        await manager.FillAsync("Day of the change", $"{today.AddDays(40):O}");
        await manager.SeesAsync("in 30 days");
        await manager.ClickAsync("Open the case");
        await manager.SeesAsync("Where it stands");
        await manager.ClickAsync("Edit facts");
        await manager.FillAsync("Day of the change", $"{today.AddDays(50):O}");
        await manager.ClickAsync("Add a contractor");
        await manager.FillAsync("Organization", "Example Filters");
        await manager.ClickAsync("Save");
        await Expect(manager.Page.Locator(".mud-dialog")).ToHaveCountAsync(1);
        await manager.ClickAsync("Save");
        await manager.SeesAsync("in 40 days");
        await Expect(manager.Page.Locator("dd", new() { HasText = "Example Filters" })).ToBeVisibleAsync();
        await manager.ScreenshotAsync("case-overview");
        await manager.CheckAccessibilityAsync();
    }

    private static async Task FillInAsync(Visitor manager, TestServer server)
    {
        await manager.ClickAsync("Send the notice");
        await manager.ClickAsync("Reason: It is empty.");
        await Expect(manager.Input("Reason")).ToBeFocusedAsync();

        await using var db = server.Get<Database>().Read();
        await server
            .Get<CaseForms>()
            .SaveAsync(
                Actor.System,
                (await db.Set<Case>().SingleAsync(c => c.ProcessId == "filter-change")).Id,
                "details",
                "reason",
                "Someone else's words"
            );
        await manager.Input("Reason").PressSequentiallyAsync("They are worn.");
        await manager.SeesAsync("Someone else's words");
        await Expect(manager.Input("Reason")).ToHaveValueAsync("They are worn.");
        await manager.ScreenshotAsync("case-conflict");
        await manager.ClickAsync("Keep mine");
        await manager.SeesAsync("1 to complete");

        await manager.ClickAsync("Paste rows");
        await manager.FillAsync("Rows copied from a spreadsheet", "F-1\t12.5\nF-2\t14");
        await manager.ClickAsync("Add the rows");
        await manager.SeesAsync("Saved as you type. Complete.");
        await manager.RestartServerAsync();
        await Expect(manager.Input("Reason")).ToHaveValueAsync("They are worn.");
        await Expect(manager.Page.GetByRole(AriaRole.Group, new() { Name = "Row 2" }).GetByLabel("Area (ft²)"))
            .ToHaveValueAsync("14");
        await manager.ScreenshotAsync("case-form");
        await manager.CheckAccessibilityAsync();
    }
}
