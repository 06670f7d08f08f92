using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;

namespace RegWorkflow.Application.Notices;

/// <summary>Sends an administrator a message by the same road as every other, and says what happened.</summary>
public sealed class TestMail
{
    private static readonly Message Words = new(
        "Test message from RegWorkflow",
        "Mail from RegWorkflow reaches you. Check that the link below opens the app: reminders link to it in the same way.",
        "",
        "Open RegWorkflow"
    );

    private readonly Database _database;
    private readonly Messages _messages;
    private readonly Outbox _outbox;
    private readonly MailSender _sender;

    internal TestMail(Database database, Messages messages, Outbox outbox, MailSender sender) =>
        (_database, _messages, _outbox, _sender) = (database, messages, outbox, sender);

    public async Task<(bool IsAccepted, string Outcome)> SendAsync(Actor actor)
    {
        OutgoingMail mail;
        await using (var work = await _database.BeginAsync(actor))
        {
            await work.Db.RequireAdministratorAsync(actor);
            var user = await work.Db.Reachable().SingleOrDefaultAsync(user => user.Id == actor.UserId)
                ?? throw new NotAllowedException();
            mail = await _messages.WriteAsync(work, MailKind.Test, user.Email!, Words);
            await _outbox.QueueAsync(work, mail);
            await work.CommitHousekeepingAsync();
        }

        if (await _sender.SendAsync(mail.Id) is not { } handover)
        {
            return (false, "The message is being sent in the background. The delivery log will show what came of it.");
        }

        if (handover.Status == MailStatus.Queued)
        {
            await using var work = await _database.BeginAsync(actor);
            await Outbox.WithdrawAsync(work, mail.Id, handover.Outcome);
            await work.CommitHousekeepingAsync();
        }

        return (handover.Status == MailStatus.Accepted, handover.Outcome);
    }
}
