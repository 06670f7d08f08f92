using Microsoft.Playwright;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using static Microsoft.Playwright.Assertions;

namespace RegWorkflow.Web.Tests.Shell;

public sealed class LostConnectionTests
{
    [Fact]
    public async Task What_is_typed_survives_a_dropped_connection_and_a_restart_of_the_server()
    {
        await using var server = await TestServer.StartAsync();
        var user = await server.AddAdministratorAsync();
        var facility = await server.Get<FacilityEditing>().AddAsync(user.AsActor(), new() { Name = "Example Mill" });
        await using var visitor = await Visitor.SignInAsync(server, user);
        visitor.IgnoresBrowserErrors = true;
        var (cable, unplugged) = (default(IWebSocketRoute), false);
        await visitor.Page.RouteAsync("**/_blazor/negotiate*", route =>
            unplugged ? route.AbortAsync() : route.ContinueAsync()
        );
        await visitor.Page.RouteWebSocketAsync("**/_blazor?*", socket => (cable = socket).ConnectToServer());
        await visitor.GoToAsync("/facility");

        await visitor.ClickAsync("Add device");
        await visitor.FillAsync("Name", "Boiler A");
        unplugged = true;
        await cable!.CloseAsync();
        await visitor.SeesAsync("The connection to the server is lost");
        await visitor.FillAsync("Description", "Typed with no connection");
        unplugged = false;
        await Expect(visitor.Page.GetByText("The connection to the server is lost")).ToBeHiddenAsync();
        await visitor.ClickAsync("Save");

        await visitor.ClickAsync("Edit device");
        await visitor.FillAsync("Manufacturer", "Typed before the restart");
        await server.StopAsync();
        await visitor.SeesAsync("The connection to the server is lost");
        await visitor.Input("Kind").FocusAsync();
        await visitor.ChooseAsync("Kind", "Turbine");
        await visitor.Input("Stack and sampling ports").FillAsync("Still being typed");
        await server.RestartAsync();
        await visitor.SeesAsync("You typed this before the connection was lost");
        await visitor.SeesAsync("Edit device: Kind");
        await visitor.Page.Locator("h1").WaitForAsync();
        await visitor.CheckAsync("kept-text");
        await visitor.ClickAsync("Edit device");
        await Expect(visitor.Page.Locator("#kept-text")).ToBeHiddenAsync();
        await visitor.ClickAsync("Save");
        await Expect(visitor.Page.Locator(".mud-dialog")).ToBeHiddenAsync();

        var device = Assert.Single(
            (await server.Get<FacilityQueries>().DescribeAsync(Actor.System, facility.Id)).Devices
        );
        Assert.Equal(
            (
                "Boiler A",
                "Typed with no connection",
                "Typed before the restart",
                DeviceKind.Turbine,
                "Still being typed"
            ),
            (device.Name, device.Description, device.Manufacturer, device.Kind, device.StackDescription)
        );
    }
}
