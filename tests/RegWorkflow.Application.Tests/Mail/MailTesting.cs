using Microsoft.EntityFrameworkCore;
using MimeKit;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Tests.Mail;

internal static class MailTesting
{
    public static Task SendMailAsync(this TestApp app) => app.Get<MailSender>().RunAsync(default);

    public static async Task SweepAsync(this TestApp app) =>
        Assert.Null((await app.Get<SweepRunner>().RunAsync()).Failure);

    public static async Task ChangeAsync(this TestApp app, Func<Work, Task> change)
    {
        await using var work = await app.Get<Database>().BeginAsync(Actor.System);
        await change(work);
        await work.CommitHousekeepingAsync();
    }

    public static Task AlertAsync(
        this TestApp app,
        TestPlant plant,
        string key,
        string subject = "Something happened"
    ) =>
        app.ChangeAsync(work =>
            app.Get<Messages>()
                .AlertManagersAsync(work, plant.Id, key, new(subject, "It <b>did</b>.", "cases/1", "Open"))
        );

    public static async Task<List<T>> AllAsync<T>(this TestApp app)
        where T : class
    {
        await using var db = app.Read();
        return await db.Set<T>().ToListAsync();
    }

    public static async Task<string> AddressOfAsync(this TestApp app, Actor actor) =>
        (await app.AllAsync<AppUser>()).Single(user => user.Id == actor.UserId).Email!;

    public static async Task<Actor> MakeAdministratorAsync(this TestApp app, Actor actor)
    {
        await app.ChangeAsync(async work =>
            (await work.Db.Users.SingleAsync(user => user.Id == actor.UserId)).IsAdministrator = true
        );
        return actor;
    }

    public static List<MimeMessage> OutboxFolder(this TestApp app) =>
        Directory.Exists(app.Folder.Outbox)
            ?
            [
                .. Directory
                    .GetFiles(app.Folder.Outbox)
                    .Order(StringComparer.Ordinal)
                    .Select(path => MimeMessage.Load(path)),
            ]
            : [];

    public static string Recipient(this MimeMessage message) => message.To.Mailboxes.Single().Address;
}
