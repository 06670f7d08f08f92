using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Saves forms field by field, as they are typed. A value that is not valid yet is kept and listed.</summary>
public sealed class CaseForms(Database database, CaseLoader loader, CaseWriter writer)
{
    private const int LongestAuditedValue = 2_000;
    private const int MostSources = 20;

    /// <param name="versionRead">The field's version as the user saw it; null overwrites whatever is there.</param>
    /// <returns>The field's new version.</returns>
    public async Task<int> SaveAsync(
        Actor actor,
        Guid caseId,
        string formId,
        string fieldId,
        string value,
        int? versionRead = null
    )
    {
        await using var work = await database.BeginAsync(actor);
        var (record, form) = await RequireEditableAsync(work, caseId, formId);
        var field = form.Definition.Field(fieldId);
        var stored = await work
            .Db.Set<FormValue>()
            .SingleOrDefaultAsync(v => v.CaseId == caseId && v.FormId == formId && v.FieldId == fieldId);
        if (stored?.Value == value)
        {
            return stored.Version;
        }

        if (stored is not null && versionRead is not null && stored.Version != versionRead)
        {
            throw new ConflictException(
                $"{stored.ChangedBy} changed “{field.Label}” while you were typing, so your text was not saved.",
                fieldId
            );
        }

        foreach (var file in field.Type == FilesField.Type ? FilesField.Read(value) : [])
        {
            await CaseFiles.RequireStoredAsync(work.Db, file);
        }

        stored = Put(work, stored, caseId, formId, field, value);
        var shown = (await writer.RefreshAsync(work, caseId)).Show(field, value);
        work.Audit(
            record.Case.FacilityId,
            $"{record.Case.Number}: Edited “{field.Label}” in {form.Definition.Title}",
            caseId,
            shown.Length > LongestAuditedValue ? shown[..LongestAuditedValue] + "…" : shown
        );
        await work.CommitAsync();
        return stored.Version;
    }

    /// <summary>The facility's other cases in which this form was filled in, the latest first.</summary>
    public async Task<IReadOnlyList<Case>> SourcesAsync(Actor actor, Guid caseId, string formId)
    {
        await using var db = database.Read();
        var target = await db.RequireCaseAsync(actor, caseId, Permission.Edit);
        return await db.CasesOf(actor, Permission.View)
            .Where(c => c.FacilityId == target.FacilityId && c.Id != caseId)
            .Where(c => db.Set<FormValue>().Any(value => value.CaseId == c.Id && value.FormId == formId))
            .OrderByDescending(c => c.Number)
            .Take(MostSources)
            .ToListAsync();
    }

    /// <summary>Copies another case's entries into the fields that nobody has typed into here.</summary>
    /// <returns>How many fields were filled.</returns>
    public async Task<int> CopyAsync(Actor actor, Guid caseId, string formId, Guid sourceId)
    {
        await using var work = await database.BeginAsync(actor);
        var (record, form) = await RequireEditableAsync(work, caseId, formId);
        var source = await work.Db.RequireCaseAsync(actor, sourceId, Permission.View);
        var count = await CopyAsync(work, caseId, form.Definition, sourceId);
        await writer.RefreshAsync(work, caseId);
        work.Audit(
            record.Case.FacilityId,
            $"{record.Case.Number}: Filled {count} fields of {form.Definition.Title} from {source.Number}",
            caseId
        );
        await work.CommitAsync();
        return count;
    }

    /// <summary>Gives a new case its first values: those given, and then what carries over from an earlier case.</summary>
    internal static async Task StartAsync(
        Work work,
        Case opened,
        ProcessDefinition process,
        IReadOnlyDictionary<string, string> given,
        Guid? earlierId
    )
    {
        foreach (var (name, value) in given)
        {
            _ = name.Split('.') is [var form, var field]
                ? Put(work, null, opened.Id, form, process.Form(form).Field(field), value)
                : throw new RefusedException($"Name a form's field like protocol.reasons, not “{name}”.", name);
        }

        await work.Db.SaveChangesAsync();
        foreach (var form in process.Forms.Where(form => form.CarriesOver && earlierId is not null))
        {
            await CopyAsync(work, opened.Id, form, earlierId!.Value);
        }
    }

    private static async Task<int> CopyAsync(Work work, Guid caseId, FormDefinition form, Guid sourceId)
    {
        var values = await work
            .Db.Set<FormValue>()
            .Where(v => v.FormId == form.Id && (v.CaseId == caseId || v.CaseId == sourceId))
            .ToListAsync();
        var here = values.Where(value => value.CaseId == caseId).ToDictionary(value => value.FieldId);
        var copied = form
            .Fields.Join(
                values.Where(v => v.CaseId == sourceId && v.Value.Length > 0),
                f => f.Id,
                v => v.FieldId,
                (field, source) => (field, source.Value)
            )
            .Where(pair => here.GetValueOrDefault(pair.field.Id) is not { Value.Length: > 0 })
            .Select(pair => Put(work, here.GetValueOrDefault(pair.field.Id), caseId, form.Id, pair.field, pair.Value));
        return copied.ToList().Count;
    }

    private static FormValue Put(
        Work work,
        FormValue? stored,
        Guid caseId,
        string formId,
        FieldDefinition field,
        string value
    )
    {
        if (value.Length > FieldText.LongestValue)
        {
            throw new RefusedException(
                $"{field.Label}: It is longer than {FieldText.LongestValue:N0} characters.",
                field.Id
            );
        }

        stored ??= work
            .Db.Add(
                new FormValue
                {
                    CaseId = caseId,
                    FormId = formId,
                    FieldId = field.Id,
                }
            )
            .Entity;
        (stored.Value, stored.ChangedBy) = (value, work.Actor.Name);
        stored.Version++;
        return stored;
    }

    private async Task<(CaseRecord, FilledForm)> RequireEditableAsync(Work work, Guid caseId, string formId)
    {
        var record = await loader.LoadAsync(
            work.Db,
            await work.Db.RequireCaseAsync(work.Actor, caseId, Permission.Edit)
        );
        var form = record.Form(formId)
            ?? throw new RefusedException($"“{record.Process.Form(formId).Title}” does not apply to this case.");
        return form.Lock is null ? (record, form) : throw new RefusedException(form.Lock);
    }
}
