using CsCheck;
using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Notices;

public sealed class ReminderTests : IAsyncLifetime
{
    private readonly LoopbackSmtp _smtp = new();
    private TestApp _app = null!;
    private TestPlant _plant = null!;

    public async ValueTask InitializeAsync()
    {
        _app = await TestApp.StartAsync(_smtp.Settings());
        _plant = await TestPlant.AddAsync(_app);
        await _app.Get<NoticePreferences>().SaveAsync(_plant.Manager, "30, 14, 7, 1", wantsDigest: false);
        await _app.Get<NoticePreferences>().SaveAsync(_plant.Official, "30, 14, 7, 1", wantsDigest: false);
    }

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        await _smtp.DisposeAsync();
    }

    [Fact]
    public void A_reminder_day_is_never_in_the_future_and_never_goes_back() =>
        Gen.Select(Gen.Int[-400, 400], Gen.Int[0, 4], Gen.Int[1, 365].Array[0, 6])
            .Sample(
                (offset, weekend, leads) =>
                {
                    var sendBy = new DateOnly(2028, 2, 25);
                    var today = sendBy.AddDays(offset);
                    var now = ReminderDays.Latest(today, sendBy, sendBy.AddDays(weekend), leads);
                    var next = ReminderDays.Latest(today.AddDays(1), sendBy, sendBy.AddDays(weekend), leads);
                    return now is null ? leads.Append(0).All(lead => lead < -offset) : now <= today && next >= now;
                },
                seed: "0000mailRem1",
                threads: 1
            );

    [Fact]
    public async Task One_message_gathers_the_day_and_says_what_when_why_and_where()
    {
        await _app.AddDeadlineAsync(_plant, "Pre-test <notice>", new(2027, 1, 10), sendBy: new(2027, 1, 8));
        await _app.AddDeadlineAsync(_plant, "Protocol", new(2027, 1, 4));
        await _app.AddDeadlineAsync(_plant, "Thirty days off", new(2027, 2, 3));
        await _app.AddDeadlineAsync(_plant, "Thirty-one days off", new(2027, 2, 4));
        await _app.AddDeadlineAsync(_plant, "Before tracking began", new(2027, 1, 3));
        await _app.SweepAsync();
        await _app.SweepAsync();

        var message = Assert.Single(_smtp.Received);
        Assert.Equal("Deadlines: 1 to send today, 2 coming up", message.Subject);
        Assert.Contains(
            """
            Pre-test <notice>: 4 days to send
              Example Mill, Stack test, Boiler 1
              Due Sunday, January 10, 2027. Send by Friday, January 8, 2027.
              Why: 30 days before the test (Env-A 802.03(a)).
              https://air.example.com/cases/42
            """.ReplaceLineEndings(),
            message.TextBody!.ReplaceLineEndings(),
            StringComparison.Ordinal
        );
        Assert.Contains("Pre-test &lt;notice&gt;", message.HtmlBody, StringComparison.Ordinal);
        Assert.DoesNotContain("Thirty-one", message.TextBody, StringComparison.Ordinal);
    }

    [Fact]
    public async Task The_assignee_alone_is_reminded_until_it_is_overdue_and_then_the_managers_too()
    {
        await _app.AddDeadlineAsync(_plant, "Report", _app.Today, _plant.Viewer);
        await _app.SweepAsync();
        Assert.Equal(await _app.AddressOfAsync(_plant.Viewer), Assert.Single(_smtp.Received).Recipient());

        _app.GoTo(_app.Today.AddDays(1));
        await _app.SweepAsync();

        var manager = await _app.AddressOfAsync(_plant.Manager);
        Assert.Equal(3, _smtp.Received.Count);
        var escalation = Assert.Single(_smtp.Received, message => message.Recipient() == manager);
        Assert.Equal("Report, 1 day overdue (Example Mill)", escalation.Subject);
        Assert.Contains("Assigned to Example Viewer.", escalation.TextBody, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_duty_whose_assignee_has_lost_access_falls_to_the_managers()
    {
        await _app.AddDeadlineAsync(_plant, "Report", _app.Today.AddDays(7), _plant.Viewer);
        await _app.ChangeAsync(work =>
            work.Db.Set<Membership>().Where(m => m.Role == Role.Viewer).ExecuteDeleteAsync()
        );
        await _app.SweepAsync();

        Assert.Equal(await _app.AddressOfAsync(_plant.Manager), Assert.Single(_smtp.Received).Recipient());
    }

    [Theory]
    [InlineData(ObligationStatus.Met, 0)]
    [InlineData(ObligationStatus.Cancelled, 0)]
    [InlineData(ObligationStatus.Open, 60)]
    public async Task A_waiting_notice_is_not_sent_once_its_duty_is_met_cancelled_or_moved(
        ObligationStatus status,
        int moved
    )
    {
        var changed = await _app.AddDeadlineAsync(_plant, "Changed", _app.Today.AddDays(7));
        await _app.AddDeadlineAsync(_plant, "Unchanged", _app.Today.AddDays(7));
        _smtp.IsDown = true;
        await _app.SweepAsync();

        await _app.ChangeAsync(changed, o =>
            (o.Status, o.Due, o.SendBy) = (status, o.Due.AddDays(moved), o.SendBy.AddDays(moved))
        );
        _smtp.IsDown = false;
        _app.Clock.Advance(TimeSpan.FromMinutes(5));
        await _app.SendMailAsync();
        Assert.Empty(_smtp.Received);

        await _app.SweepAsync();
        Assert.Equal("Unchanged, 7 days left (Example Mill)", Assert.Single(_smtp.Received).Subject);
    }

    [Fact]
    public async Task The_digest_comes_once_a_week_and_carries_that_days_reminders()
    {
        await _app.Get<NoticePreferences>().SaveAsync(_plant.Manager, "7", wantsDigest: true);
        await _app.AddDeadlineAsync(_plant, "Report", new(2027, 1, 18));
        for (var day = new DateOnly(2027, 1, 4); day < new DateOnly(2027, 1, 18); day = day.AddDays(1))
        {
            _app.GoTo(day);
            await _app.SweepAsync();
        }

        Assert.Equal(
            ["Weekly digest: Report, 14 days left (Example Mill)", "Weekly digest: Report, 7 days left (Example Mill)"],
            _smtp.Received.Select(message => message.Subject)
        );
    }

    [Theory]
    [InlineData("366")]
    [InlineData("-1")]
    [InlineData("seven")]
    [InlineData("1 2 3 4 5 6 7 8 9 10 11 12 13")]
    public async Task Impossible_lead_times_are_refused_and_the_old_ones_kept(string typed)
    {
        var preferences = _app.Get<NoticePreferences>();
        await preferences.SaveAsync(_plant.Manager, "1;365 1", wantsDigest: true);

        await Assert.ThrowsAsync<RefusedException>(() =>
            preferences.SaveAsync(_plant.Manager, typed, wantsDigest: true)
        );
        Assert.Equal([365, 1], (await preferences.ReadAsync(_plant.Manager)).LeadDays);
    }
}
