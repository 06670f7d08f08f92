using System.Text.RegularExpressions;
using MimeKit;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Accounts;

public sealed class InvitationTests
{
    private const string Newcomer = "newcomer@example.com";
    private const string Chosen = "another example phrase";

    [Fact]
    public async Task An_invitation_is_mailed_and_its_link_works_once_for_seven_days()
    {
        await using var smtp = new LoopbackSmtp();
        await using var app = await TestApp.StartAsync(smtp.Settings());
        var plant = await TestPlant.AddAsync(app);
        var links = app.Get<PasswordLinks>();

        var invitation = await InviteAsync(app, plant, plant.Manager);
        await app.SendMailAsync();

        Assert.Equal((true, null), (invitation.IsMailed, invitation.Link));
        Assert.Equal(Newcomer, Assert.Single(smtp.Received).Recipient());
        var key = KeyIn(smtp.Received[0]);
        await Assert.ThrowsAsync<RefusedException>(() => links.UseAsync(key, "too short"));
        app.Clock.Advance(TimeSpan.FromDays(7) - TimeSpan.FromSeconds(1));
        await links.UseAsync(key, Chosen);
        await Assert.ThrowsAsync<RefusedException>(() => links.UseAsync(key, Chosen));
        var user = await app.Get<PasswordCheck>().IdentifyAsync("NewComer@Example.com ", Chosen);
        Assert.Equal([Permission.View], (await app.Get<Workplaces>().EnterAsync(user.AsActor())).Permissions);
    }

    [Fact]
    public async Task Without_a_mail_server_only_an_administrator_is_handed_the_link_and_it_expires()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);

        var byManager = await InviteAsync(app, plant, plant.Manager);
        var byAdministrator = await InviteAsync(app, plant, await app.MakeAdministratorAsync(plant.Viewer));

        Assert.Equal((false, null), (byManager.IsMailed, byManager.Link));
        var key = byAdministrator.Link!.Query["?key=".Length..];
        Assert.Equal(Newcomer, (await app.Get<PasswordLinks>().HolderAsync(key))?.Email);
        app.Clock.Advance(TimeSpan.FromDays(7));
        Assert.Null(await app.Get<PasswordLinks>().HolderAsync(key));
    }

    [Fact]
    public async Task A_forgotten_password_is_mailed_once_in_five_minutes_and_ends_the_lockout_and_old_sign_ins()
    {
        await using var smtp = new LoopbackSmtp();
        await using var app = await TestApp.StartAsync(smtp.Settings());
        var plant = await TestPlant.AddAsync(app);
        var before = await app.Get<MyAccount>().ReadAsync(plant.Viewer);
        var (links, passwords) = (app.Get<PasswordLinks>(), app.Get<PasswordCheck>());
        for (var attempt = 1; attempt <= 5; attempt++)
        {
            var refusal = await Assert.ThrowsAsync<RefusedException>(() =>
                passwords.IdentifyAsync(before.Email!, "wrong")
            );
            Assert.Equal(attempt == 5, refusal.Message.Contains("locked", StringComparison.Ordinal));
        }

        await Assert.ThrowsAsync<RefusedException>(() => passwords.IdentifyAsync(before.Email!, TestApp.Password));
        await links.ForgotAsync("nobody@example.com");
        await links.ForgotAsync(before.Email!);
        await links.ForgotAsync(before.Email!);
        await app.SendMailAsync();
        var expired = KeyIn(Assert.Single(smtp.Received));
        app.Clock.Advance(TimeSpan.FromMinutes(60));
        await Assert.ThrowsAsync<RefusedException>(() => links.UseAsync(expired, Chosen));
        await links.ForgotAsync(before.Email!);
        await app.SendMailAsync();
        await links.UseAsync(KeyIn(smtp.Received[1]), Chosen);

        Assert.Equal(before.Id, (await passwords.IdentifyAsync(before.Email!, Chosen)).Id);
        Assert.False(await app.Get<Workplaces>().IsSignedInAsync(plant.Viewer, before.SecurityStamp));
    }

    [Fact]
    public async Task Roles_are_a_managers_to_give_and_a_stale_change_is_a_conflict()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var people = app.Get<People>();
        var listed = (await people.ListAsync(plant.Manager, plant.Id)).ToDictionary(person => person.Id);
        var viewer = listed[plant.Viewer.UserId!.Value];

        await Assert.ThrowsAsync<NotAllowedException>(() => InviteAsync(app, plant, plant.Official));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            people.SetRolesAsync(plant.Viewer, plant.Id, viewer, [Role.Manager])
        );
        await Assert.ThrowsAsync<RefusedException>(() =>
            people.SetRolesAsync(plant.Manager, plant.Id, listed[plant.Manager.UserId!.Value], [])
        );
        await Assert.ThrowsAsync<RefusedException>(() =>
            people.SetRolesAsync(plant.Manager, plant.Id, viewer, [Role.Contractor, Role.Manager])
        );
        await people.SetRolesAsync(plant.Manager, plant.Id, viewer, [Role.ResponsibleOfficial]);
        await Assert.ThrowsAsync<ConflictException>(() => people.SetRolesAsync(plant.Manager, plant.Id, viewer, []));

        Assert.Contains(Permission.Certify, (await app.Get<Workplaces>().EnterAsync(plant.Viewer)).Permissions);
    }

    [Fact]
    public async Task A_contractor_sees_a_case_only_while_invited_to_it()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var (first, second) = (await AddCaseAsync("RW-1"), await AddCaseAsync("RW-2"));
        var guests = app.Get<CaseGuests>();

        var invitation = await guests.InviteAsync(plant.Manager, first.Id, "Example Tester", plant.Tester.Email);
        var guest = new Actor(invitation.UserId, "");
        Assert.Equal(["RW-1"], await SeenAsync());
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            guests.InviteAsync(guest, first.Id, "Example Helper", Newcomer)
        );
        await guests.InviteAsync(plant.Manager, second.Id, "", plant.Tester.Email);
        await guests.WithdrawAsync(plant.Manager, first.Id, invitation.UserId);
        Assert.Equal(["RW-2"], await SeenAsync());

        var person = Assert.Single((await guests.ListAsync(plant.Manager, second.Id)).Invited);
        await app.Get<People>().SetRolesAsync(plant.Manager, plant.Id, person, []);
        await guests.InviteAsync(plant.Manager, first.Id, "", plant.Tester.Email);
        Assert.Equal(["RW-1"], await SeenAsync());

        Task<Case> AddCaseAsync(string number) =>
            app.AddAsync(
                new Case
                {
                    FacilityId = plant.Id,
                    Number = number,
                    ProcessId = "rata",
                    DefinitionHash = "",
                    OpenedOn = app.Today,
                }
            );

        async Task<IEnumerable<string>> SeenAsync() =>
            (await app.Get<CaseQueries>().ListAsync(guest, new(), new())).Items.Select(row => row.Case.Number);
    }

    [Fact]
    public async Task Removal_ends_sign_ins_tokens_and_the_feed_and_restoring_brings_none_of_them_back()
    {
        await using var app = await TestApp.StartAsync();
        var plant = await TestPlant.AddAsync(app);
        var (administration, administrator) = (
            app.Get<Administration>(),
            await app.MakeAdministratorAsync(plant.Viewer)
        );
        var user = await app.Get<MyAccount>().ReadAsync(plant.Manager);
        var token = await app.Get<ApiTokens>().CreateAsync(plant.Manager, "Example script", canWrite: true);
        var feed = Path.GetFileNameWithoutExtension(
            (await app.Get<CalendarFeed>().RenewAsync(plant.Manager)).AbsolutePath
        );
        Assert.Equal([true, true, true, true], await WaysInAsync());

        await Assert.ThrowsAsync<NotAllowedException>(() => administration.RemoveAsync(plant.Official, user.Id));
        await Assert.ThrowsAsync<RefusedException>(() =>
            administration.RemoveAsync(administrator, administrator.UserId!.Value)
        );
        await administration.RemoveAsync(administrator, user.Id);
        Assert.Equal([false, false, false, false], await WaysInAsync());
        await administration.RestoreAsync(administrator, user.Id);
        Assert.Equal([false, false, false, false], await WaysInAsync());
        await Assert.ThrowsAsync<RefusedException>(() =>
            app.Get<PasswordCheck>().IdentifyAsync(user.Email!, TestApp.Password)
        );

        async Task<List<bool>> WaysInAsync() =>
            [
                await app.Get<Workplaces>().IsSignedInAsync(plant.Manager, user.SecurityStamp),
                await app.Get<ApiTokens>().IdentifyAsync(token) is not null,
                await app.Get<CalendarFeed>().ReadAsync(feed) is not null,
                (await app.Get<FacilityQueries>().ListAsync(plant.Manager, new())).Total > 0,
            ];
    }

    private static Task<Invitation> InviteAsync(TestApp app, TestPlant plant, Actor inviter) =>
        app.Get<People>().InviteAsync(inviter, plant.Id, "Example Newcomer", Newcomer, "", [Role.Viewer]);

    private static string KeyIn(MimeMessage message) =>
        Regex.Match(message.TextBody!, "key=([0-9a-f]+)").Groups[1].Value;
}
