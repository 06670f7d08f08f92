using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Accounts;

namespace RegWorkflow.Web.Tests.Accounts;

public sealed class AccountJourneyTests
{
    [Fact]
    public async Task An_invited_official_joins_adds_a_second_factor_and_is_signed_out_when_removed()
    {
        const string Email = "official@example.com";
        await using var server = await TestServer.StartAsync();
        var user = await server.AddAdministratorAsync();
        await server.Get<FacilityEditing>().AddAsync(user.AsActor(), new() { Name = "Example Mill" });
        await using var administrator = await Visitor.SignInAsync(server, user);
        await administrator.ClickAsync("Invite the responsible official, who certifies reports");
        await administrator.ClickAsync("Invite someone");
        await administrator.FillAsync("Name", "Example Official");
        await administrator.FillAsync("E-mail", Email);
        await administrator.Input("Responsible official").CheckAsync();
        await administrator.CheckAsync("invite");
        await administrator.ClickAsync("Invite");
        var link = await administrator.Page.Locator("code.secret").InnerTextAsync();
        await administrator.ScreenshotAsync("people");

        await using var official = await Visitor.ArriveAsync(server);
        await official.GoToAsync(new Uri(link).PathAndQuery);
        await official.FillAsync("Password", TestServer.Password);
        await official.FillAsync("Password again", TestServer.Password);
        await official.CheckAsync("choose-password");
        await official.ClickAsync("Save and sign in");
        await official.ClickAsync("Settings");
        await official.ClickAsync("Set up an authenticator app");
        var key = await official.Page.Locator("#key").InnerTextAsync();
        await official.FillAsync("Code", AuthenticatorApp.Code(key, 1));
        await official.FillAsync("Password", TestServer.Password);
        await official.CheckAsync("second-factor");
        await official.ClickAsync("Turn it on");
        var recovery = await official.Page.Locator(".secret li").First.InnerTextAsync();
        await official.ClickAsync("I have kept them");
        await official.SeesAsync("On, with 8 recovery codes left");
        await official.ClickAsync("Sign out");
        await official.FillAsync("E-mail", Email);
        await official.FillAsync("Password", TestServer.Password);
        await official.ClickAsync("Sign in");
        await official.FillAsync("Code", recovery);
        await official.ClickAsync("Sign in");
        await official.SeesAsync("Next 30 days");

        await administrator.ClickAsync("Settings");
        await administrator.ClickAsync("Accounts");
        await administrator.ClickAsync("Manage Example Official");
        await administrator.SeesAsync("Remove the account");
        await administrator.CheckAsync("accounts");
        await administrator.ClickAsync("Remove the account");
        await administrator.ClickAsync("Remove");

        await official.SeesAsync("I forgot my password");
    }
}
