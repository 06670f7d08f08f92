using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Templates;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Notices;

/// <param name="Overview">What the digest lists besides the reminders.</param>
internal sealed record NoticePlan(
    AppUser User,
    DateOnly Day,
    List<Watched> Reminders,
    List<Watched> Overview,
    bool HasDigest
);

/// <summary>Puts a day's notice into words, through the templates in notices/.</summary>
internal sealed class NoticeWriter(LiquidTemplates templates, SiteAddress site)
{
    public async Task<OutgoingMail> WriteAsync(RegWorkflowDb db, NoticePlan plan)
    {
        var root = await site.RootAsync(db);
        var all = plan.Reminders.Concat(plan.Overview).OrderBy(item => item.Obligation.Due).ToList();
        var caseIds = all.Select(item => item.Obligation.CaseId).Distinct().ToList();
        var numbers = await db.Set<Case>()
            .Where(c => caseIds.Contains(c.Id))
            .ToDictionaryAsync(c => c.Id, c => c.Number);
        var values = new JsonObject
        {
            ["name"] = plan.User.Name,
            ["day"] = plan.Day.InWords(),
            ["is_digest"] = plan.HasDigest,
            ["digest_days"] = DailyNotices.DigestDays,
            ["count"] = all.Count,
            ["sections"] = new JsonArray([.. all.GroupBy(SectionOf).OrderBy(group => group.Key).Select(Section)]),
            ["site"] = root.AbsoluteUri,
        };
        var subject = MailText.OneLine(await templates.RenderTextAsync("notices/daily.subject", values));
        values["subject"] = subject;
        return new()
        {
            Kind = MailKind.Notice,
            To = [plan.User.Email!],
            Subject = subject,
            Text = await templates.RenderTextAsync("notices/daily.text", values),
            Html = await templates.RenderMarkupAsync("notices/daily.html", values),
        };

        JsonObject Section(IGrouping<(int Order, string Id, string Heading), Watched> items) =>
            new()
            {
                ["id"] = items.Key.Id,
                ["heading"] = items.Key.Heading,
                ["items"] = new JsonArray([
                    .. items.Select(item =>
                        Values(item, plan.User, numbers.GetValueOrDefault(item.Obligation.CaseId ?? Guid.Empty), root)
                    ),
                ]),
            };
    }

    private static (int Order, string Id, string Heading) SectionOf(Watched item) =>
        item.Obligation.IsAgencys ? (4, "waiting", "Waiting on the agency")
        : item.IsOverdue ? (1, "overdue", "Overdue")
        : item.Today >= item.Obligation.SendBy ? (2, "today", "To send today")
        : (3, "coming", "Coming up");

    private static JsonObject Values(Watched item, AppUser reader, string? caseNumber, Uri root)
    {
        var obligation = item.Obligation;
        return new()
        {
            ["title"] = obligation.Title,
            ["subject"] = obligation.Subject,
            ["case_number"] = caseNumber,
            ["facility"] = item.Facility.Name,
            ["when"] = obligation.UrgencyOn(item.Today),
            ["due"] = $"{obligation.Due.DayOfWeek}, {obligation.Due.InWords()}",
            ["send_by"] =
                obligation.SendBy == obligation.Due || obligation.IsAgencys
                    ? null
                    : $"{obligation.SendBy.DayOfWeek}, {obligation.SendBy.InWords()}",
            ["because"] = obligation.Because.TrimEnd('.'),
            ["citation"] = obligation.Citation,
            ["assignee"] = item.Assignee?.Id == reader.Id ? null : item.Assignee?.Name,
            ["link"] = new Uri(root, obligation.Link.TrimStart('/')).AbsoluteUri,
        };
    }
}
