using System.Net;
using Microsoft.AspNetCore.Authentication.OpenIdConnect;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Tests.Accounts;

namespace RegWorkflow.Web.Tests.Accounts;

public sealed class SingleSignOnTests
{
    [Fact]
    public async Task The_provider_opens_only_an_invited_account_by_a_verified_address_and_then_by_its_subject()
    {
        await using var provider = await LoopbackProvider.StartAsync();
        await using var server = await TestServer.StartAsync(provider.Settings, services =>
            services.ConfigureAll<OpenIdConnectOptions>(options =>
                (options.TimeProvider, options.BackchannelHttpHandler) = (
                    TimeProvider.System,
                    new SocketsHttpHandler { UseProxy = false }
                )
            )
        );
        var user = await server.AddAdministratorAsync();

        await RefusedAsync(("1", "stranger@example.com", true), "has no account here");
        await RefusedAsync(("1", user.Email!, false), "no verified e-mail address");
        Assert.Equal((true, "/cases"), await ArriveAsync(("1", user.Email!.ToUpperInvariant(), true)));
        Assert.Equal((true, "/cases"), await ArriveAsync(("1", "renamed@example.com", false)));
        await RefusedAsync(("2", user.Email, true), "belongs to another person");

        var key = server.Get<SecondFactor>().NewKey();
        await server
            .Get<SecondFactor>()
            .TurnOnAsync(user.AsActor(), TestServer.Password, key, AuthenticatorApp.Code(key));
        Assert.Equal((false, "/account/code"), await ArriveAsync(("1", user.Email, true)));

        provider.SignsWithAnotherKey = true;
        await RefusedAsync(("1", user.Email, true), "was refused or did not finish");

        async Task<HttpResponseMessage> FollowAsync(HttpClient client, (string, string, bool) person)
        {
            provider.Person = person;
            Assert.Contains("Sign in with Example ID", await client.GetStringAsync("/account/sign-in"));
            var response = await client.GetAsync("/account/provider?returnUrl=/cases");
            while (response.StatusCode == HttpStatusCode.Found)
            {
                response = await client.GetAsync(response.Headers.Location);
            }

            return response;
        }

        async Task<(bool SignedIn, string Path)> ArriveAsync((string, string, bool) person)
        {
            using var client = server.NewClient();
            var response = await FollowAsync(client, person);
            return (await client.IsSignedInAsync(), response.RequestMessage!.RequestUri!.AbsolutePath);
        }

        async Task RefusedAsync((string, string, bool) person, string reason)
        {
            using var client = server.NewClient();
            Assert.Contains(reason, await (await FollowAsync(client, person)).TextAsync());
            Assert.False(await client.IsSignedInAsync());
        }
    }
}
