namespace RegWorkflow.Web.Tests.Shell;

public sealed class FirstRunTests
{
    [Fact]
    public async Task A_new_user_creates_the_administrator_and_stays_signed_in_over_a_restart()
    {
        await using var server = await TestServer.StartAsync();
        await using var visitor = await Visitor.ArriveAsync(server);
        await visitor.GoToAsync("/");
        await visitor.FillAsync("Name", "Example Manager");
        await visitor.FillAsync("E-mail", "manager@example.com");
        await visitor.FillAsync("Password", TestServer.Password);
        await visitor.FillAsync("Password again", TestServer.Password);
        await visitor.ScreenshotAsync("setup");
        await visitor.ClickAsync("Create the account");
        await visitor.SeesAsync("Welcome");
        await visitor.CheckAccessibilityAsync();

        await visitor.RestartServerAsync();
        await visitor.SeesAsync("Welcome");
        await visitor.GoToAsync("/no-such-page");
        await visitor.SeesAsync("There is nothing at this address");
        await visitor.ScreenshotAsync("not-found");
        await visitor.ClickAsync("Sign out");
        await visitor.SeesAsync("Sign in");
    }
}
