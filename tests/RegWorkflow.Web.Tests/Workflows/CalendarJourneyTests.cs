using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Workflows;

public sealed class CalendarJourneyTests
{
    [Fact]
    public async Task A_newcomer_answers_for_two_devices_and_has_a_calendar_with_nothing_overdue()
    {
        await using var server = await TestServer.StartAsync();
        var facility = await server.AddAsync(new Facility { Name = "Example Mill", TrackedFrom = server.Today });
        var monitored = await server.AddAsync(Boiler(facility, "Boiler A", 250));
        await server.AddAsync(Boiler(facility, "Boiler B", 20));
        await server.AddAsync(
            new CemsMonitor
            {
                FacilityId = facility.Id,
                DeviceId = monitored.Id,
                Name = "NOx",
                Parameter = Pollutants.NOx,
            }
        );
        await using var user = await Visitor.SignInAsync(server, await server.AddAdministratorAsync());
        var colleague = await server.AddUserAsync(facility.Id, Role.Viewer);

        await user.SeesAsync("The calendar is not complete");
        await user.ClickAsync("Boiler A");
        await user.ClickAsync("Save and fill the calendar");
        await user.SeesAsync("Last RATA: Give the date.");
        await user.FillAsync("Last RATA", "5/12/2026");
        await user.FillAsync("Last quarterly gas audit", "10/6/2026");
        await user.CheckAsync("interview");
        await user.ClickAsync("Save and fill the calendar");
        await user.FillAsync("Last tune-up", "1/24/2026");
        await user.ClickAsync("Save and fill the calendar");
        await user.SeesAsync("Its certified NOx monitor takes the place of periodic tests");
        await user.CheckAsync("duties");

        await user.ClickAsync("Calendar");
        await user.SeesAsync("12 months after the last tune-up on January 24, 2026");
        await Expect(user.Page.Locator("main").GetByText("Overdue")).ToHaveCountAsync(0);
        await user.CheckAsync("calendar");
        await user.ChooseAsync("Assignee of Tune-up with gas measurements, Tune-up, Boiler B", colleague.Name);
        await user.SeesAsync($"Assigned to {colleague.Name}.");
        await user.ClickAsync("List");
        await user.SeesAsync("RATA of Q2 2027, Boiler A");
        await user.CheckAsync("calendar-list");
        Assert.Contains(
            "Report on Q3 2027",
            await user.ReadPdfAsync("Print the plan for 2027", "year-plan"),
            StringComparison.Ordinal
        );
        await user.ChooseAsync("Assignee", colleague.Name);
        await Expect(user.Page.Locator(".due-dates tbody").GetByRole(AriaRole.Row)).ToHaveCountAsync(1);

        await user.GoToAsync("/settings/holidays");
        await user.FillAsync("Day", "1/22/2027");
        await user.FillAsync("Name", "Example closure");
        await user.ClickAsync("Add the day");
        await user.SeesAsync("Fri, Jan 22, 2027");
        await user.CheckAsync("holidays");
        await user.ClickAsync("Calendar");
        await user.SeesAsync("send by Thu, Jan 21, 2027");

        await user.GoToAsync("/processes/quarterly-audit");
        await user.SeesAsync("4 months after the previous audit");
        await user.ScreenshotAsync("process-audit");
    }

    private static Device Boiler(Facility facility, string name, double heatInput) =>
        new()
        {
            FacilityId = facility.Id,
            Name = name,
            Kind = DeviceKind.Boiler,
            RatedCapacity = heatInput,
            CapacityUnit = "MMBtu/hr",
        };
}
