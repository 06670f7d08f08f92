using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Tests.Workflows;
using RegWorkflow.Processes;
using static RegWorkflow.Application.Tests.Duties.DutyTesting;

namespace RegWorkflow.Application.Tests.Duties;

/// <summary>
/// The example facility from 4 January 2027 to the same day of 2029, with a manager who looks in once a week and does
/// whatever falls due within three weeks. The expected cases are counted from the rule.
/// </summary>
public sealed class TwoYearsTests
{
    private const int DaysAhead = 21;

    [Fact]
    public async Task The_example_facility_misses_no_duty_and_doubles_none()
    {
        await using var app = await TestApp.StartAsync(configure: OnlyThePlantAndItsDuties);
        var plant = await LoadAsync(app);
        for (var day = app.Today; day <= Day("2029-01-04"); day = day.AddDays(7))
        {
            // The server is down for two weeks.
            if (day > Day("2027-08-09") && day < Day("2027-08-23"))
            {
                await app.RestartAsync();
                continue;
            }

            await app.SweepDutiesAsync(day);
            await DoWhatIsDueAsync(app, plant);
        }

        string[] quarters = ["2026Q4", "2027Q1", "2027Q2", "2027Q3", "2027Q4", "2028Q1", "2028Q2", "2028Q3", "2028Q4"];
        var audits = (await app.CasesAsync("quarterly-audit")).ToLookup(c => c.Facts["system"]);
        Assert.Equal(quarters, (await app.CasesAsync("quarterly-report")).Select(c => c.Facts["quarter"]));
        Assert.All(audits, system => Assert.Equal([.. quarters, "2029Q1"], system.Select(c => c.Facts["quarter"])));
        Assert.Equal(
            ["2026Q4", "2027Q4", "2028Q4"],
            audits["gas"].Where(c => c.Facts["audit"] == "rata").Select(c => c.Facts["quarter"])
        );
        Assert.Equal(
            ["2027Q2", "2028Q2"],
            audits["opacity"].Where(c => c.Facts["zeroAlignment"] == "true").Select(c => c.Facts["quarter"])
        );
        Assert.Equal(["2027", "2028", "2029"], (await app.CasesAsync("qa-plan-annual")).Select(c => c.Facts["year"]));
        Assert.Equal(
            ["2027-02-06", "2027-08-06", "2028-02-06", "2028-08-06", "2029-02-06"],
            (await app.CasesAsync("permit-obligation")).Select(c => c.Facts["due"])
        );
        Assert.Equal([CaseStatus.Open], (await app.CasesAsync("nox-ract-periodic-test")).Select(c => c.Status));
        Assert.Equal(
            [CaseStatus.Complete, CaseStatus.Open],
            (await app.CasesAsync("voc-periodic-test")).Select(c => c.Status)
        );
        Assert.Equal(
            [2027, 2027, 2028],
            (await app.CasesAsync("tune-up", CaseStatus.Complete)).Select(c => c.DateOf("tuned")!.Value.Year)
        );

        await using var db = app.Read();
        var obligations = await db.Set<Obligation>()
            .Where(o => o.Status != ObligationStatus.Cancelled && !o.IsAgencys)
            .ToListAsync(TestContext.Current.CancellationToken);
        Assert.Empty(
            obligations
                .Where(o => (o.MetOn ?? app.Today) > o.Due)
                .Select(o => $"{o.Title}, {o.Subject}: due {o.Due}, met {o.MetOn}")
        );
        Assert.All(obligations, o => Assert.NotNull(o.AssigneeId));
        Assert.DoesNotContain(db.Set<Case>(), c => c.Status == CaseStatus.Cancelled);
    }

    private static void OnlyThePlantAndItsDuties(IServiceCollection services) =>
        services
            .Where(s =>
                s.ServiceType == typeof(IExamplePart)
                && s.ImplementationType != typeof(ExamplePlant)
                && s.ImplementationType != typeof(ExampleDuties)
            )
            .ToList()
            .ForEach(other => services.Remove(other));

    private static async Task<TestPlant> LoadAsync(TestApp app)
    {
        var id = (await app.Get<ExampleLoader>().LoadAsync(Actor.System, TestApp.Password)).FacilityId;
        await using var db = app.Read();
        var manager = (await db.Users.SingleAsync(user => user.Email == ExampleLoader.Manager)).AsActor();
        var tester = await db.Set<Contact>().FirstAsync(contact => contact.Kind == ContactKind.Contractor);
        return new(
            await db.Set<Facility>().SingleAsync(f => f.Id == id),
            await db.Set<Device>().FirstAsync(),
            tester,
            manager,
            manager,
            manager,
            manager
        );
    }

    private static async Task DoWhatIsDueAsync(TestApp app, TestPlant plant)
    {
        var samples = new SampleValues(app, plant);
        for (var turn = 0; await NextAsync(app) is { } due; turn++)
        {
            Assert.True(turn < 60, $"Stuck at {due.Title}, {due.Subject}.");
            var flow = new CaseFlow(app, plant, due.CaseId!.Value);
            var record = await flow.GetAsync();
            var deadline = record.Deadlines.Single(d => d.Deadline.Id == due.Key).Deadline;
            var step = record
                .Offers.Where(o => o.IsOpen && o.Step is { Optional: false, Follows: null })
                .Select(o => o.Step)
                .FirstOrDefault(s => deadline.Definition.MetBy.Contains(s.Id))
                ?? record.NextStep!;
            if (step.Follows is { } follows && await ChildAsync(app, record.Case, follows.Process) is { } child)
            {
                flow = new(app, plant, child.Id);
                step = (record = await flow.GetAsync()).Process.Step(follows.Step);
            }

            await (step.Needs.Count > 0 ? samples.FillAsync(flow, [.. step.Needs]) : Task.CompletedTask);
            await (
                step.Sends is { } document
                    ? app.Get<SubmissionDeliveries>()
                        .RecordSentElsewhereAsync(
                            plant.Manager,
                            flow.Id,
                            document,
                            await samples.FileAsync(flow.Id),
                            new(DeliveryMethod.Mail, app.Today, "", "", null)
                        )
                    : samples.StepAsync(
                        flow,
                        step.Id,
                        [
                            .. step
                                .Asks.Where(id => id is "testStart" or "auditDate")
                                .Select(id => (id, DayOf(step, record, app.Today).Iso())),
                        ]
                    )
            );
        }
    }

    // Work is booked for its last lawful day, and done when the manager comes to it.
    private static DateOnly DayOf(StepDefinition step, CaseRecord record, DateOnly today) =>
        step.Id.StartsWith("schedule", StringComparison.Ordinal)
            ? record.Deadlines.First(d => d.Deadline.Id is "conduct-test" or "conduct-audit" or "rata").Deadline.Due
            : today;

    private static async Task<Case?> ChildAsync(TestApp app, Case parent, string process) =>
        (await app.CasesAsync(process)).Find(c => c.ParentId == parent.Id);

    private static async Task<Obligation?> NextAsync(TestApp app)
    {
        await using var db = app.Read();
        var open = await db.Set<Obligation>()
            .Where(o => o.Status == ObligationStatus.Open && !o.IsAgencys && o.CaseId != null)
            .OrderBy(o => o.Due)
            .ToListAsync();

        // The test itself is not brought forward further than the weekly visit needs.
        return open.Find(o =>
            o.Due <= app.Today.AddDays(o.Key is "conduct-test" or "conduct-audit" or "rata" ? 6 : DaysAhead)
        );
    }
}
