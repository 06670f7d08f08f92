using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Web.Tests.Shell;

public sealed class DialogInputTests
{
    // Notes each value that a script, as against the user, puts into the input.
    private const string Watch = """
        (input, property) => {
          const own = Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, property);
          Object.defineProperty(input, property, {
            get: () => own.get.call(input),
            set: value => { (window.written ??= []).push(`${value}`); own.set.call(input, value); },
          });
        }
        """;

    [Fact]
    public async Task What_is_typed_or_ticked_in_a_dialog_never_jumps_back()
    {
        await using var server = await TestServer.StartAsync();
        var user = await server.AddAdministratorAsync();
        await server.Get<FacilityEditing>().AddAsync(user.AsActor(), new() { Name = "Example Mill" });
        await using var administrator = await Visitor.SignInAsync(server, user);
        await administrator.ClickAsync("Invite the responsible official, who certifies reports");
        await administrator.ClickAsync("Invite someone");
        await administrator.Input("Name").EvaluateAsync(Watch, "value");
        await administrator.Input("Viewer").EvaluateAsync(Watch, "checked");

        await administrator.FillAsync("Name", "Example Viewer");
        await administrator.Input("Viewer").ClickAsync();
        await administrator.FillAsync("E-mail", "viewer@example.com");
        await administrator.ClickAsync("Invite");
        await administrator.Page.Locator("code.secret").WaitForAsync();

        var written = await administrator.Page.EvaluateAsync<string[]>("window.written ?? []");
        Assert.Empty(written.Except(["Example Viewer", "true"]));
    }
}
