using System.Net;
using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Tests.Access;

namespace RegWorkflow.Web.Tests.Api;

public sealed class ApiGuardTests : ApiCaller
{
    [Fact]
    public async Task A_token_does_only_what_it_was_made_for_while_it_lasts_and_a_cookie_does_nothing()
    {
        var tokens = Server.Get<ApiTokens>();
        await tokens.RevokeAsync(User.AsActor(), Assert.Single(await tokens.ListAsync(User.AsActor())).Id);
        await Client.SignInAsync(User.Email!);
        await SendAsync(401, "GET", "facilities");

        await UseTokenAsync(canWrite: false, days: 30);
        await SendAsync(403, "POST", $"{Facility}/devices", new { name = "Boiler 2", kind = "boiler" });
        var offset = new { specification = "PS-2", runs = Enumerable.Repeat(new { reference = 100, monitor = 98 }, 9) };
        Assert.Equal(
            2,
            (double)(await SendAsync(200, "POST", "calculations/rata", offset))["result"]!["relativeAccuracy"]!,
            9
        );

        using var other = Server.NewClient();
        other.DefaultRequestHeaders.Authorization = Client.DefaultRequestHeaders.Authorization;
        Assert.False(await other.IsSignedInAsync());
        Server.Clock.GoTo(Server.Today.AddDays(31));
        await SendAsync(401, "GET", "facilities");
    }

    [Fact]
    public async Task Mistakes_are_problem_details_that_name_the_cause_and_the_document_lists_every_route()
    {
        (int Status, string Method, string Path, object? Body, string Names)[] mistakes =
        [
            (400, "GET", "cases?take=201", null, "take must be from 1 to 200"),
            (400, "GET", "cases?status=late", null, "open, complete, cancelled"),
            (400, "GET", "obligations?dueTo=soon", null, "dueTo"),
            (400, "GET", "obligations?dueTo=1/2/2027", null, "dueTo"),
            (400, "GET", "cases?facility=1", null, "facilityId"),
            (400, "POST", "facilities", new { name = "Other", adress = "Misspelled" }, "adress"),
            (400, "POST", "facilities", new { }, "name"),
            (400, "POST", $"{Facility}/devices", new { name = "Other", kind = "kettle" }, "kind"),
            (400, "POST", $"{Facility}/documents", Form("Example", ("confidential", "true")), "isConfidential"),
            (400, "POST", "calculations/rata", new { specification = "PS-2", runs = Array.Empty<object>() }, "runs"),
            (404, "GET", "no-such-thing", null, "Not Found"),
        ];
        foreach (var (status, method, path, body, names) in mistakes)
        {
            var problem = (await SendAsync(status, method, path, body)).ToJsonString();
            Assert.Contains(names, problem);
            Assert.DoesNotContain("RegWorkflow.", problem);
        }

        var described =
            from path in (await SendAsync(200, "GET", "openapi.json"))["paths"]!.AsObject()
            from operation in path.Value!.AsObject()
            select $"{operation.Key.ToUpperInvariant()} {path.Key}";
        var mapped = SiteRoute
            .AllOf(Server)
            .Where(route => route.Path.StartsWith("/api/v1/", StringComparison.Ordinal));
        Assert.Equal(
            mapped.Select(route => $"{route}".Replace(":guid", "", StringComparison.Ordinal)).Order(),
            described.Order()
        );
    }
}
