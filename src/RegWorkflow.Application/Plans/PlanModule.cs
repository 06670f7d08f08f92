using System.Text.Json;
using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Plans;

/// <summary>Starts a case's plan from the version in force, shows what differs, and locks it once it is sent.</summary>
internal abstract class PlanModule(PlanKind kind, PlanVersions versions) : CaseModule
{
    public override string Name => kind.Id;

    public override async Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values)
    {
        var basis = await Versions.BasisOfAsync(db, kind, record.Case);
        values["plan"] = JsonSerializer.SerializeToNode(basis.Values);
        values["planVersion"] = new JsonObject
        {
            ["number"] = (basis.Version?.Number ?? 0) + 1,
            ["previous"] = basis.Version is { } previous
                ? new JsonObject { ["number"] = previous.Number, ["since"] = previous.Since.InWords() }
                : null,
        };
        await AddRowsAsync(db, record, basis, values);
    }

    public override string? LockOn(CaseRecord record, FormDefinition form) =>
        form.Id != kind.Id ? null
        : record.Facts.Date(PlanVersions.Effective) is { } since
            ? $"This version took effect on {since.InWords()} and is locked. {HowToChange}"
        : record.Offers.Any(offer =>
            offer.Step.By == Party.Agency && offer.Step.Sets.ContainsKey(PlanVersions.Effective)
        )
            ? "The plan is locked while the department reviews it."
        : null;

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        if (record.Form(kind.Id) is not { } form || record.Facts.ContainsKey(PlanVersions.Effective))
        {
            return [];
        }

        var basis = await Versions.BasisOfAsync(db, kind, record.Case);
        var rivals = (await Versions.CasesAsync(db, kind, record.Case.FacilityId, record.Case.DeviceId))
            .Where(other =>
                other.Id != record.Case.Id && other.Status == CaseStatus.Open && other.Facts.ContainsKey("sent")
            )
            .Where(other => !other.Facts.ContainsKey(PlanVersions.Effective))
            .Select(other => new Finding(
                $"{other} also changes this plan and is not decided yet. The one approved last becomes the plan, so include its changes here."
            ));
        return [.. rivals, .. Review(record, form, basis, basis.ChangesIn(record, kind))];
    }

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name)
    {
        if (name != "plan-changes")
        {
            return null;
        }

        var basis = await Versions.BasisOfAsync(draft.Db, kind, draft.Record.Case);
        var rows = basis
            .ChangesIn(draft.Record, kind)
            .SelectMany(change =>
                ChangedCells.Of(change, basis, draft.Record, kind)
                ?? [(change.Field.Label, change.Old ?? "As in the approved plan", Attached(change))]
            )
            .Select(change => new TableRow([change.Part, OrNothing(change.Old), OrNothing(change.New)]))
            .ToList();
        return [rows.Count == 0 ? new Paragraph("Nothing differs yet.") : new Table(["Part", "Before", "After"], rows)];

        static string OrNothing(string text) => text.Length == 0 ? "(nothing)" : text;

        string Attached(PlanChange change) =>
            change.Field.Type == FilesField.Type
                ? string.Join(
                    '\n',
                    FilesField
                        .Read(draft.Record.Form(kind.Id)![change.Field.Id])
                        .Select(file => $"{draft.Attach(file)}: {file.Name}")
                )
                : change.New;
    }

    /// <summary>Stores the fields that still follow the facility or the earlier version, so that a locked plan cannot drift.</summary>
    public override Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        if (record.Cancellation is not null || record.Form(kind.Id) is not { Lock: not null } form)
        {
            return Task.CompletedTask;
        }

        work.Db.AddRange(
            form.Fields.Where(field => field.Version == 0)
                .Select(field => new FormValue
                {
                    CaseId = record.Case.Id,
                    FormId = kind.Id,
                    FieldId = field.Definition.Id,
                    Value = field.Value,
                    Version = 1,
                    ChangedBy = PlanVersions.Locker,
                })
        );
        return work.Db.SaveChangesAsync();
    }

    protected PlanVersions Versions { get; } = versions;

    protected abstract string HowToChange { get; }

    /// <summary>Adds the lists from which the plan's tables take their first rows.</summary>
    protected abstract Task AddRowsAsync(RegWorkflowDb db, CaseRecord record, PlanBasis basis, JsonObject values);

    protected abstract IEnumerable<Finding> Review(
        CaseRecord record,
        FilledForm form,
        PlanBasis basis,
        IReadOnlyList<PlanChange> changes
    );
}
