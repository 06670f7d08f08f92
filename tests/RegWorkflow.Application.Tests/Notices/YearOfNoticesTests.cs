using System.Text.RegularExpressions;
using MimeKit;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Sweeps;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Notices;

/// <summary>
/// A year with downtime, restarts and mail outages. Beside the app, a ledger notes each reminder on the day it falls
/// due and expects all that it holds in the next message that can get through.
/// </summary>
public sealed partial class YearOfNoticesTests
{
    private static readonly int[] LeadDays = [30, 14, 7, 1, 0];
    private static readonly (int From, int To)[] AppIsOff = [(40, 61), (150, 152), (300, 309)];
    private static readonly (int From, int To)[] MailIsDown = [(20, 23), (58, 66), (200, 216), (340, 340)];

    [Fact]
    public async Task No_notice_is_lost_and_none_is_repeated()
    {
        await using var smtp = new LoopbackSmtp();
        await using var app = await TestApp.StartAsync(smtp.Settings());
        var plant = await TestPlant.AddAsync(app);
        var (manager, assignee) = (await app.AddressOfAsync(plant.Manager), await app.AddressOfAsync(plant.Viewer));
        foreach (var person in new[] { plant.Manager, plant.Official, plant.Viewer })
        {
            await app.Get<NoticePreferences>().SaveAsync(person, "30 14 7 1", wantsDigest: false);
        }

        var random = new Random(800);
        var start = app.Today;
        List<Duty> duties = [];
        for (var number = 0; number < 24; number++)
        {
            var due = 35 + (number * 13) + random.Next(10);
            var obligation = await app.AddDeadlineAsync(
                plant,
                $"Duty {number}",
                start.AddDays(due),
                number % 2 == 0 ? plant.Viewer : null
            );
            duties.Add(
                new(obligation, due, EndsOn: due + random.Next(-10, 5), MovesOn: number % 5 == 0 ? due - 12 : -1)
            );
        }

        HashSet<(string Person, string Title)> owed = [];
        var seen = 0;
        for (var day = 0; day < 365; day++)
        {
            app.GoTo(start.AddDays(day));
            foreach (var duty in duties.Where(duty => day <= duty.EndsOn))
            {
                if (await duty.ChangesAsync(app, day))
                {
                    owed.RemoveWhere(entry => entry.Title == duty.Obligation.Title);
                }

                string[] people =
                    duty.Obligation.AssigneeId is null ? [manager]
                    : day > duty.Due ? [assignee, manager]
                    : [assignee];
                if (day < duty.EndsOn && (day > duty.Due || LeadDays.Contains(duty.Due - day) || day == duty.MovesOn))
                {
                    owed.UnionWith(people.Select(person => (person, duty.Obligation.Title)));
                }
            }

            if (Within(AppIsOff, day))
            {
                continue;
            }

            smtp.IsDown = Within(MailIsDown, day);
            await RunDayAsync(app, restart: day % 45 == 0 || Within(AppIsOff, day - 1), twice: owed.Count > 0);
            var today = smtp.Received.Skip(seen).ToList();
            seen += today.Count;
            Assert.Distinct(today.Select(message => message.Recipient()));
            Assert.Equal(smtp.IsDown ? [] : owed.Order(), today.SelectMany(Told).Order());
            owed.RemoveWhere(_ => !smtp.IsDown);
        }

        Assert.Equal(duties.Count, smtp.Received.SelectMany(Told).Select(told => told.Title).Distinct().Count());
        Assert.Distinct(smtp.Received.Select(message => message.MessageId));
    }

    // Only the steps that notices take part in: the others would add nothing to this test but time.
    private static async Task RunDayAsync(TestApp app, bool restart, bool twice)
    {
        await StepsAsync();
        if (restart)
        {
            await app.RestartAsync();
        }

        if (twice)
        {
            app.Clock.Advance(TimeSpan.FromHours(3));
            await StepsAsync();
        }

        async Task StepsAsync()
        {
            await app.Get<IEnumerable<ISweepStep>>().OfType<DailyNotices>().Single().RunAsync(default);
            await app.SendMailAsync();
        }
    }

    private static bool Within((int From, int To)[] periods, int day) =>
        periods.Any(period => day >= period.From && day <= period.To);

    private static IEnumerable<(string Person, string Title)> Told(MimeMessage message) =>
        Title().Matches(message.TextBody!).Select(match => (message.Recipient(), match.Value));

    [GeneratedRegex(@"Duty \d+")]
    private static partial Regex Title();

    private sealed record Duty(Obligation Obligation, int FirstDue, int EndsOn, int MovesOn)
    {
        public int Due { get; private set; } = FirstDue;

        /// <summary>Meets, cancels or moves it, if this is the day.</summary>
        public async Task<bool> ChangesAsync(TestApp app, int day)
        {
            if (day == EndsOn)
            {
                await app.ChangeAsync(Obligation, o =>
                    o.Status = day % 3 == 0 ? ObligationStatus.Cancelled : ObligationStatus.Met
                );
            }
            else if (day == MovesOn)
            {
                Due += 6;
                await app.ChangeAsync(Obligation, o => o.SendBy = o.Due = o.Due.AddDays(6));
            }

            return day == EndsOn || day == MovesOn;
        }
    }
}
