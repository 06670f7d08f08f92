using System.Text.Json.Nodes;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Templates;

namespace RegWorkflow.Application.Notices;

/// <summary>A short message with one button.</summary>
/// <param name="Text">Plain text; an empty line starts a paragraph.</param>
/// <param name="Link">A whole address, or one relative to the site's root.</param>
internal sealed record Message(string Subject, string Text, string Link, string LinkLabel);

/// <summary>How other features tell people something. The message goes once their transaction has been committed.</summary>
internal sealed class Messages(Outbox outbox, LiquidTemplates templates, SiteAddress site, MailSettings settings)
{
    /// <summary>Queues an invitation or a password reset, whose link is kept encrypted and erased once it has gone.</summary>
    public async Task QueueSecretAsync(Work work, string to, Message message) =>
        await outbox.QueueAsync(work, await WriteAsync(work, MailKind.Account, to, message));

    /// <summary>Tells each of the facility's managers, once for each key however often this is called.</summary>
    public async Task AlertManagersAsync(Work work, Guid facilityId, string key, Message message)
    {
        var facility = await work.Db.Set<Facility>().FindAsync(facilityId);
        var named = message with { Subject = $"{facility?.Name}: {message.Subject}" };
        foreach (var manager in await work.Db.ManagersOf(facilityId).ToListAsync())
        {
            var mail = await WriteAsync(work, MailKind.Alert, manager.Email!, named);
            mail.Key = $"alert:{facilityId:N}:{key}:{manager.Id:N}";
            await outbox.QueueAsync(work, mail);
        }
    }

    /// <summary>False where no mail server is set, so that messages only reach the outbox folder.</summary>
    public async Task<bool> AreDeliveredAsync(RegWorkflowDb db) =>
        await settings.ServerAsync(db, MailProtocol.Smtp) is not null;

    public async Task<OutgoingMail> WriteAsync(Work work, MailKind kind, string to, Message message)
    {
        var paragraphs = message
            .Text.ReplaceLineEndings("\n")
            .Split("\n\n", StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var values = new JsonObject
        {
            ["subject"] = message.Subject,
            ["paragraphs"] = new JsonArray([.. paragraphs.Select(paragraph => JsonValue.Create(paragraph))]),
            ["link"] = new Uri(await site.RootAsync(work.Db), message.Link.TrimStart('/')).AbsoluteUri,
            ["link_label"] = message.LinkLabel,
        };
        return new()
        {
            Kind = kind,
            To = [to],
            Subject = MailText.OneLine(message.Subject),
            Text = await templates.RenderTextAsync("notices/message.text", values),
            Html = await templates.RenderMarkupAsync("notices/message.html", values),
            IsSecret = kind == MailKind.Account,
        };
    }
}
