using System.Net;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Accounts;

namespace RegWorkflow.Web.Tests.Accounts;

public sealed class SignInGuardTests
{
    // From the range kept for documentation. It only ever stands in a header.
    private const string Elsewhere = "192.0.2.7";

    [Fact]
    public async Task Setting_up_from_another_machine_takes_the_token_and_works_once()
    {
        await using var server = await TestServer.StartAsync();
        using var client = server.NewClient();
        client.DefaultRequestHeaders.Add("X-Forwarded-For", Elsewhere);

        Assert.Contains("That is not the set-up token", await (await SetUpAsync("guessed")).TextAsync());
        Assert.True(await server.Get<FirstRun>().IsPendingAsync());
        await SetUpAsync(server.Get<SetupToken>().Value);

        Assert.True(await client.IsSignedInAsync());
        Assert.Equal(HttpStatusCode.Found, (await client.GetAsync("/account/setup")).StatusCode);
        await Assert.ThrowsAsync<Application.NotAllowedException>(server.AddAdministratorAsync);

        Task<HttpResponseMessage> SetUpAsync(string token) =>
            client.SubmitAsync(
                "/account/setup",
                ("token", token),
                ("name", "Example Administrator"),
                ("email", "first@example.com"),
                ("password", TestServer.Password),
                ("again", TestServer.Password)
            );
    }

    [Fact]
    public async Task One_address_gets_only_so_many_attempts_and_others_go_on()
    {
        await using var server = await TestServer.StartAsync(new() { ["RateLimits:SignInsPerMinute"] = "3" });
        var user = await server.AddAdministratorAsync();
        using HttpClient guesser = server.NewClient(),
            colleague = server.NewClient();
        guesser.DefaultRequestHeaders.Add("X-Forwarded-For", Elsewhere);

        List<int> statuses = [];
        for (var attempt = 0; attempt < 4; attempt++)
        {
            statuses.Add((int)(await guesser.SignInAsync($"guess{attempt}@example.com")).StatusCode);
        }

        await colleague.SignInAsync(user.Email!);
        Assert.Equal([200, 200, 200, 429], statuses);
        Assert.True(await colleague.IsSignedInAsync());
    }

    [Fact]
    public async Task Forms_need_their_token_pages_forbid_foreign_scripts_and_signing_in_stays_on_the_site()
    {
        await using var server = await TestServer.StartAsync();
        var user = await server.AddAdministratorAsync();
        using var client = server.NewClient();
        using var forged = new FormUrlEncodedContent([
            new("_handler", "account"),
            new("email", user.Email),
            new("password", TestServer.Password),
        ]);

        Assert.Equal(HttpStatusCode.BadRequest, (await client.PostAsync("/account/sign-in", forged)).StatusCode);
        var signedIn = await client.SignInAsync(user.Email!, query: "?returnUrl=//example.invalid");
        Assert.Equal(HttpStatusCode.BadRequest, (await client.PostAsync("/account/sign-out", forged)).StatusCode);

        Assert.Equal("/", signedIn.Headers.Location!.OriginalString);
        Assert.True(await client.IsSignedInAsync());
        var policy = Assert.Single((await client.GetAsync("/")).Headers.GetValues("Content-Security-Policy"));
        Assert.StartsWith("default-src 'self';", policy);
        Assert.DoesNotContain("script-src", policy);
    }

    [Fact]
    public async Task Changing_the_password_signs_out_every_other_browser()
    {
        const string Chosen = "another example phrase";
        await using var server = await TestServer.StartAsync();
        var user = await server.AddAdministratorAsync();
        using HttpClient here = server.NewClient(),
            there = server.NewClient();
        await here.SignInAsync(user.Email!);
        await there.SignInAsync(user.Email!);

        var refused = await here.SubmitAsync(
            "/account/password",
            ("current", "wrong"),
            ("password", Chosen),
            ("again", Chosen)
        );
        Assert.Contains("That is not your password", await refused.TextAsync());
        Assert.True(await there.IsSignedInAsync());
        await here.SubmitAsync(
            "/account/password",
            ("current", TestServer.Password),
            ("password", Chosen),
            ("again", Chosen)
        );

        Assert.Equal((true, false), (await here.IsSignedInAsync(), await there.IsSignedInAsync()));
    }
}
