using System.Text.Json.Nodes;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Application.Templates;

namespace RegWorkflow.Application.Correspondence;

/// <summary>The words that a message starts with, from templates/correspondence.</summary>
internal sealed class MailWording(LiquidTemplates templates)
{
    public static JsonObject ValuesOf(CaseRecord record, Submission? submission) =>
        new()
        {
            ["facility"] = record.Facility.Name,
            ["device"] = record.Device?.Name,
            ["case_title"] = record.Case.Title,
            ["case_number"] = record.Case.Number,
            ["submission"] = submission is null
                ? null
                : new JsonObject
                {
                    ["title"] = submission.Title,
                    ["revision"] = submission.Revision,
                    ["citation"] = record
                        .Process.Documents.FirstOrDefault(d => d.Id == submission.DocumentId)
                        ?.Citation,
                    ["method"] = submission.Delivery is { } delivery ? Delivery.Name(delivery.Method) : null,
                },
        };

    /// <summary>Addresses the draft, and puts greeting and signature around the body.</summary>
    public async Task<MailDraft> FillAsync(
        RegWorkflowDb db,
        Actor actor,
        MailDraft draft,
        Contact? addressee,
        string body
    )
    {
        await db.RequireAsync(actor, draft.FacilityId, Permission.Send);
        var facility = await db.Set<Facility>().SingleAsync(f => f.Id == draft.FacilityId);
        var values = new JsonObject
        {
            ["addressee"] = addressee?.Name,
            ["body"] = body,
            ["writer"] = actor.Name,
            ["job_title"] = await db
                .Users.Where(user => user.Id == actor.UserId)
                .Select(user => user.JobTitle)
                .SingleOrDefaultAsync(),
            ["facility"] = facility.Name,
            ["telephone"] = facility.Telephone,
        };
        return draft with { To = addressee?.Email ?? draft.To, Text = await RenderAsync("message", values) };
    }

    public async Task<string> RenderAsync(string template, JsonObject values) =>
        (await templates.RenderTextAsync($"correspondence/{template}", values)).ReplaceLineEndings("\n").Trim();
}
