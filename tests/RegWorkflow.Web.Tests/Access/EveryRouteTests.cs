using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring.Imports;
using RegWorkflow.Web.Shared;

namespace RegWorkflow.Web.Tests.Access;

public sealed class EveryRouteTests
{
    private const string Stranger = "another facility's manager";
    private const string Uninvited = "an uninvited contractor";

    [Fact]
    public async Task Every_page_download_feed_and_route_states_a_rule_and_admits_exactly_those_it_names()
    {
        await using var server = await TestServer.StartWithExampleAsync(
            new() { ["RateLimits:ApiRequestsPerMinute"] = "100000" }
        );
        var routes = SiteRoute.AllOf(server);
        Assert.Empty(
            routes.Where(route => route.Admits is null).Select(route => $"{route} states no rule with Admits.")
        );

        using var samples = await RouteSamples.OfAsync(server);
        await server.AddAsync(
            new ImportProfile
            {
                FacilityId = samples.FacilityId,
                Name = RouteSamples.ImportProfile,
                Mapping = new() { Marks = StampMark.Start, Clock = FileClock.StandardTime },
            }
        );
        await using var db = server.Get<Database>().Read();
        var cases = await db.Set<Case>().ToListAsync();
        var people = await PeopleAsync(server, samples.FacilityId, cases);
        List<string> faults = [];
        foreach (var route in routes)
        {
            var address = await samples.AddressAsync(route);
            foreach (var (name, caller, reaches) in people)
            {
                // Where the address names no record, a manager from elsewhere gets the page of their own facility.
                var standing = name == Stranger && !route.NamesRecord ? Who.Managers : reaches;
                var answer = await caller.TryAsync(route, address);
                var shown = $"{route} admits {route.Admits}, and answered {name} with {answer.Status}";
                if (answer.IsRefusal == Includes(route.Admits!.Value, standing) || answer.Status == 500)
                {
                    faults.Add($"{shown}.");
                }

                // The address of a calendar feed is its key.
                if (
                    reaches < Who.CaseGuests
                    && !route.Path.StartsWith("/feeds/", StringComparison.Ordinal)
                    && Leaks(answer.Text, name)
                )
                {
                    faults.Add($"{shown}, naming the example's records.");
                }
            }
        }

        people.ForEach(person => person.Caller.Dispose());
        Assert.True(faults.Count == 0, string.Join('\n', faults));
        Assert.Empty(server.Log.Errors);

        bool Leaks(string text, string name) =>
            cases.Any(c => text.Contains(c.Number, StringComparison.Ordinal))
            || (name != Uninvited && text.Contains(ExamplePlant.Name, StringComparison.Ordinal));
    }

    private static bool Includes(Who circle, Who standing) =>
        circle <= standing || (circle, standing) is (Who.CaseEditors, Who.CaseGuests);

    /// <returns>Each with the narrowest circle that they belong to at the example facility.</returns>
    private static async Task<List<(string Name, Caller Caller, Who Reaches)>> PeopleAsync(
        TestServer server,
        Guid facilityId,
        List<Case> cases
    )
    {
        var elsewhere = await server.Get<FacilityEditing>().AddAsync(Actor.System, new() { Name = "Other Example" });
        var guest = await server.AddUserAsync(facilityId, Role.Contractor);
        foreach (var invited in cases)
        {
            await server.AddAsync(new CaseInvitation { UserId = guest.Id, CaseId = invited.Id });
        }

        return
        [
            ("an anonymous visitor", new(server, null), Who.Anyone),
            (Stranger, await InRoleAsync(elsewhere.Id, Role.Manager), Who.SignedIn),
            (Uninvited, await InRoleAsync(facilityId, Role.Contractor), Who.SignedIn),
            ("an invited contractor", await Caller.SignInAsync(server, guest), Who.CaseGuests),
            ("a viewer", await InRoleAsync(facilityId, Role.Viewer), Who.Viewers),
            ("the responsible official", await InRoleAsync(facilityId, Role.ResponsibleOfficial), Who.Viewers),
            ("a manager", await InRoleAsync(facilityId, Role.Manager), Who.Managers),
            (
                "the administrator",
                await Caller.SignInAsync(server, await server.UserAsync(ExampleLoader.Manager)),
                Who.Administrators
            ),
        ];

        async Task<Caller> InRoleAsync(Guid at, Role role) =>
            await Caller.SignInAsync(server, await server.AddUserAsync(at, role));
    }
}
