namespace RegWorkflow.Web.Tests.Shell;

public sealed class FirstRunTests
{
    [Fact]
    public async Task A_new_user_describes_a_facility_and_stays_signed_in_over_a_restart()
    {
        await using var server = await TestServer.StartAsync();
        await using var visitor = await Visitor.ArriveAsync(server);
        await visitor.GoToAsync("/");
        await visitor.FillAsync("Name", "Example Manager");
        await visitor.FillAsync("E-mail", "manager@example.com");
        await visitor.FillAsync("Password", TestServer.Password);
        await visitor.FillAsync("Password again", TestServer.Password);
        await visitor.CheckAsync("setup");
        await visitor.ClickAsync("Create the account");
        await visitor.SeesAsync("Explore an example");
        await visitor.CheckAsync("welcome");

        await visitor.ClickAsync("Describe my facility");
        await visitor.FillAsync("Facility name", "Example Boiler House");
        await visitor.FillAsync("Address", "1 Example Street\nExampleton, NH 03000");
        await visitor.FillAsync("Owner or operator", "Example Steam Company");
        await visitor.FillAsync("Permit number", "SP-EXAMPLE");
        await visitor.CheckAsync("new-facility");
        await visitor.ClickAsync("Go on to the devices");

        await visitor.ClickAsync("Add device");
        await visitor.FillAsync("Name", "Boiler A");
        await visitor.FillAsync("Rated capacity", "85");
        await visitor.FillAsync("Started up", "2/30/2020");
        await visitor.ClickAsync("Save");
        await visitor.SeesAsync("Started up: There is no day 30");
        await visitor.FillAsync("Started up", "2/28/2020");
        await visitor.ClickAsync("Save");
        await visitor.SeesAsync("a rated capacity needs its unit");
        await visitor.CheckAsync("device-dialog");
        await visitor.FillAsync("Unit of capacity", "MMBtu/hr");
        await visitor.ClickAsync("Save");

        await visitor.ClickAsync("Add limit");
        await visitor.ChooseAsync("Pollutant", "NOx");
        await visitor.FillAsync("Limit", "42");
        await visitor.ChooseAsync("Unit", "ppm");
        await visitor.FillAsync("Corrected to", "3");
        await visitor.ScreenshotAsync("limit-dialog");
        await visitor.ClickAsync("Save");
        await visitor.SeesAsync("42 ppm at 3% O2");
        await visitor.ClickAsync("Add monitor");
        await visitor.ChooseAsync("Measures", "NOx");
        await visitor.FillAsync("Span", "200");
        await visitor.FillAsync("Certified", "6/15/2021");
        await visitor.ClickAsync("Save");
        await visitor.SeesAsync("PS-2");

        await visitor.RestartServerAsync();
        await visitor.SeesAsync("SP-EXAMPLE");
        await visitor.ScreenshotAsync("device");
        await visitor.ClickAsync("Home");
        await visitor.SeesAsync("Enter where submissions to the department go");
        await visitor.ScreenshotAsync("first-home");
        await visitor.GoToAsync("/no-such-page");
        await visitor.SeesAsync("There is nothing at this address");
        await visitor.ClickAsync("Sign out");
        await visitor.SeesAsync("Sign in");
    }
}
