using System.Text.Json.Nodes;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Replays a case into a <see cref="CaseRecord"/>. It checks no permission: its callers do.</summary>
public sealed class CaseLoader(ProcessCatalog catalog, CaseExtensions extensions, TimeProvider clock)
{
    internal async Task<CaseRecord> LoadAsync(RegWorkflowDb db, Guid caseId) =>
        await LoadAsync(db, await db.Set<Case>().FindAsync(caseId) ?? throw new NotAllowedException());

    internal async Task<CaseRecord> LoadAsync(RegWorkflowDb db, Case stored) =>
        await LoadAsync(db, stored, await catalog.OfAsync(db, stored), await EventsAsync(db, stored));

    /// <summary>The case as it would stand under this definition and with these events.</summary>
    internal async Task<CaseRecord> LoadAsync(
        RegWorkflowDb db,
        Case stored,
        ProcessDefinition process,
        IReadOnlyList<CaseEvent> events
    )
    {
        var setting = await CaseSetting.LoadAsync(db, stored, clock.GetUtcNow());
        var record = new CaseRecord(stored, process, events, setting);
        var typed = await db.Set<FormValue>().AsNoTracking().Where(value => value.CaseId == stored.Id).ToListAsync();
        var texts = record
            .Facts.Values.Concat(typed.Select(v => v.Value))
            .Concat(events.SelectMany(e => e.Details.Values));
        record.Text = new(extensions, setting, await CasesAmongAsync(db, stored.FacilityId, texts));
        record.Values = TemplateValues.Of(record);
        List<CaseModule> modules = [.. extensions.ModulesOf(process)];
        foreach (var module in modules)
        {
            await module.AddValuesAsync(db, record, record.Values);
        }

        List<FilledForm> forms = [];
        foreach (var form in process.Forms.Where(form => form.When.Holds(record.Facts)))
        {
            forms.Add(
                await FillAsync(record, form, typed.Where(v => v.FormId == form.Id).ToDictionary(v => v.FieldId))
            );
        }

        record.Forms = forms;
        record.Values["forms"] = TemplateValues.Map(
            forms.Select(form =>
                (form.Definition.Id, (JsonObject?)record.Text.ToTemplate(form.Definition.Fields, form.Values))
            )
        );
        modules.ForEach(module => module.AddResults(record, record.Values));
        return record;
    }

    /// <summary>The case's facts, state and deadlines alone. It has no forms, and nothing for templates.</summary>
    internal async Task<CaseRecord> ReplayAsync(RegWorkflowDb db, Case stored) =>
        new(
            stored,
            await catalog.OfAsync(db, stored),
            await EventsAsync(db, stored),
            await CaseSetting.LoadAsync(db, stored, clock.GetUtcNow())
        );

    /// <summary>What a field holds before anyone types into it.</summary>
    internal async Task<string> DefaultAsync(CaseRecord record, FieldDefinition field)
    {
        if (field.RowsFrom is null || record.Values[field.RowsFrom] is not JsonArray sources)
        {
            return await RenderAsync(field, record.Values);
        }

        List<Dictionary<string, string>> rows = [];
        foreach (var source in sources)
        {
            rows.Add([]);
            foreach (var column in field.Columns)
            {
                rows[^1][column.Id] = await RenderAsync(column, new JsonObject { ["row"] = source?.DeepClone() });
            }
        }

        return FieldValues.WriteRows(rows);
    }

    private static Task<List<CaseEvent>> EventsAsync(RegWorkflowDb db, Case stored) =>
        db.Set<CaseEvent>().Where(e => e.CaseId == stored.Id).OrderBy(e => e.Sequence).ToListAsync();

    private static async Task<List<Case>> CasesAmongAsync(RegWorkflowDb db, Guid facilityId, IEnumerable<string> texts)
    {
        List<Guid> ids = [.. texts.Where(text => Guid.TryParse(text, out _)).Select(Guid.Parse)];
        return ids.Count == 0
            ? []
            : await db.Set<Case>()
                .AsNoTracking()
                .Where(c => c.FacilityId == facilityId && ids.Contains(c.Id))
                .ToListAsync();
    }

    private async Task<string> RenderAsync(FieldDefinition field, JsonObject values)
    {
        var text = field.Default is null
            ? ""
            : (await extensions.Templates.RenderInlineAsync(field.Default, values)).Trim();
        return FieldReader.Read(field, text).Value ?? text;
    }

    private async Task<FilledForm> FillAsync(
        CaseRecord record,
        FormDefinition form,
        Dictionary<string, FormValue> typed
    )
    {
        var values = record.Facts.ToDictionary();
        foreach (var field in form.Fields)
        {
            values[field.Id] = typed.GetValueOrDefault(field.Id)?.Value ?? await DefaultAsync(record, field);
        }

        var fields =
            from field in form.Fields
            let applies = field.When.Holds(values)
            let problem = applies ? record.Text.Problem(field, values[field.Id]) : null
            select new FilledField(
                field,
                values[field.Id],
                typed.GetValueOrDefault(field.Id)?.Version ?? 0,
                applies,
                problem
            );
        var locks = extensions.ModulesOf(record.Process).Select(module => module.LockOn(record, form));
        return new(
            form,
            [.. fields],
            record.Cancellation is null ? locks.OfType<string>().FirstOrDefault() : "The case is cancelled."
        );
    }
}
