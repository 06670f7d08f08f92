using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Workflows;

/// <summary>In the example facility on 4 January 2027, as someone who is both its manager and its responsible official.</summary>
public sealed class PlanJourneyTests
{
    [Fact]
    public async Task An_alternate_is_denied_and_then_approved_and_both_plans_are_revised()
    {
        await using var server = await TestServer.StartWithExampleAsync();
        var facilityId = (await server.Get<CaseQueries>().ListAsync(Actor.System, new(), new(0, 1)))
            .Items[0]
            .Case
            .FacilityId;
        await using var user = await Visitor.SignInAsync(
            server,
            await server.AddUserAsync(facilityId, Role.Manager, Role.ResponsibleOfficial)
        );

        await RequestAnAlternateAsync(user);
        await ReviewTheQualityPlanAsync(user);
        await ChangeTheMonitoringPlanAsync(user);
    }

    private static async Task RequestAnAlternateAsync(Visitor user)
    {
        await user.ClickAsync("Processes");
        await user.SeesAsync("What each one asks");
        await user.ScreenshotAsync("processes");
        await user.ClickAsync("Alternate method request");
        await user.SeesAsync("60 days after its receipt");
        await user.CheckAsync("process");
        await user.ClickAsync("Start a case");
        await user.FillAsync("The alternate in a few words", "Method 320 for NOx");
        await user.ClickAsync("Open the case");
        await user.ClickAsync("Request");
        await Expect(user.Input("Name")).ToHaveValueAsync("Example Paper Company");
        await user.FillAsync("The method or requirement that is specified", "Method 7E");
        await user.FillAsync("Why it cannot be used as directed", "Ammonia interferes.");
        await user.FillAsync("Description of the proposed alternate", "FTIR by Method 320.");
        await user.FillAsync("Compounds to be tested or controlled, or equipment addressed", "NOx");
        await user.FillAsync("How the alternate achieves the same purpose", "It measures NO and NO2.");
        await user.FillAsync("Data showing results at least as precise and accurate", "None yet.");
        await user.SeesAsync("Complete.");
        await SendAsync(user, "Send the request", "Sign");
        await user.SeesAsync("Mar 5, 2027");

        await user.ClickAsync("Overview");
        await user.ClickAsync("Record the denial");
        await user.FillAsync("The agency's reasons", "No data.");
        await RecordAsync(user);
        await user.ClickAsync("Request");
        await user.FillAsync("What has changed since the earlier request", "Spike recoveries are added.");
        await user.ClickAsync("Overview");
        await SendAsync(user, "Send the request", "Sign");
        await user.ClickAsync("Record the approval");
        await RecordAsync(user);
        await user.ClickAsync("Process");
        await Expect(user.Page.Locator(".state.here")).ToHaveTextAsync("Approved");
        await user.CheckAsync("case-drawing");
    }

    private static async Task ReviewTheQualityPlanAsync(Visitor user)
    {
        await user.GoToAsync("/calendar?month=2027-04");
        await user.ClickAsync("Revised QA/QC plan or no-change certification");
        await user.ClickAsync("Record the yearly review");
        await user.ChooseAsync("Outcome of the review", "The plan is revised");
        await user.FillAsync("Who reviewed it", "Example Manager");
        await user.FillAsync(
            "What the plan and its data showed: drift, audits, downtime, maintenance",
            "One long outage."
        );
        await RecordAsync(user);
        await user.ClickAsync("QA/QC plan");
        await user.FillAsync(
            "Preventive maintenance and spare parts",
            "Filters, pump diaphragms and a spare pump are kept in the monitor shelter."
        );
        await user.ScreenshotAsync("qa-plan");
        await user.ClickAsync("Reasons for the changes");
        await user.FillAsync("Reason", "The pump failed.");
        await user.SeesAsync("Complete.");
        await SendAsync(user, "File the revised plan", "Certify");

        await user.GoToAsync("/facility/plans");
        await user.SeesAsync("Version 2");
        await user.CheckAsync("plans");
    }

    private static async Task ChangeTheMonitoringPlanAsync(Visitor user)
    {
        await user.ClickAsync("Change the plan");
        await user.ClickAsync("Open the case");
        await user.SeesAsync("is not decided yet");
        await user.ClickAsync("Plan as proposed");
        await user.FillAsync(
            "How emissions data is stored",
            "Minute data is kept for seven years, with a nightly copy off site."
        );
        await user.ClickAsync("Request");
        await user.FillAsync("The proposed change", "Keep data longer.");
        await user.FillAsync("Why it is needed", "The permit asks for it.");
        await user.SeesAsync("Complete.");
        await user.ClickAsync("Old and new");
        await Expect(user.Page.Locator("del")).ToHaveTextAsync("five");
        await Expect(user.Page.Locator("ins")).ToHaveTextAsync("seven");
        await user.CheckAsync("old-and-new");
        await SendAsync(user, "Send it to the department", "Certify");
        await user.ClickAsync("Plan as proposed");
        await user.SeesAsync("locked while the department reviews it");

        await user.ClickAsync("Record the approval");
        await RecordAsync(user);
        await user.SeesAsync("This version took effect on January 4, 2027");
    }

    private static async Task SendAsync(Visitor user, string step, string signature)
    {
        await user.ClickAsync(step);
        if (signature == "Certify")
        {
            await user.FillAsync("Your password", TestServer.Password);
        }

        await user.ClickAsync(signature);
        await user.ClickAsync("Record another delivery");
        await RecordAsync(user);
    }

    private static async Task RecordAsync(Visitor user)
    {
        await user.ClickAsync("Record");
        await Expect(user.Page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
    }
}
