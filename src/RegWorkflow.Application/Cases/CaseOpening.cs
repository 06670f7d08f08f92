using System.Globalization;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>A case as it would be, with its timeline and what speaks against it.</summary>
public sealed record CasePlan(CaseRecord Record, IReadOnlyList<Finding> Warnings);

public sealed class CaseOpening(
    Database database,
    ProcessCatalog catalog,
    CaseLoader loader,
    CaseWriter writer,
    CaseReview review,
    CaseExtensions extensions
)
{
    /// <summary>Stores nothing, and takes facts that are still incomplete.</summary>
    public async Task<CasePlan> PlanAsync(Actor actor, NewCase planned)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, planned.FacilityId, Permission.Manage);
        var record = await DraftAsync(db, planned);
        return new(record, [.. (await review.OfAsync(db, record)).Where(finding => finding.HoldsBack is null)]);
    }

    /// <summary>The devices for which a case can be opened: those not retired.</summary>
    public async Task<IReadOnlyList<Device>> DevicesAsync(Actor actor, Guid facilityId)
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.Manage);
        return await db.Set<Device>()
            .Where(d => d.FacilityId == facilityId && d.RetiredOn == null)
            .OrderBy(d => d.Name)
            .ToListAsync();
    }

    /// <summary>The facts of the device's last case of this process that are likely to hold again: all but dates and switches.</summary>
    public async Task<IReadOnlyDictionary<string, string>> SuggestAsync(
        Actor actor,
        Guid facilityId,
        string processId,
        Guid? deviceId
    )
    {
        await using var db = database.Read();
        await db.RequireAsync(actor, facilityId, Permission.Manage);
        var last = await LastOfItsKindAsync(db, facilityId, processId, deviceId);
        string[] lasting = [FieldTypes.Text, FieldTypes.Choices, ReferenceFields.Contact];
        var draft = await DraftAsync(db, new(facilityId, processId, deviceId, new Dictionary<string, string>()));
        var suggested = draft
            .Process.Facts.Where(fact =>
                !fact.Later && lasting.Contains(fact.Type) && last?.Facts.ContainsKey(fact.Id) == true
            )
            .ToDictionary(fact => fact.Id, fact => last!.Facts[fact.Id]);
        foreach (var fact in draft.Process.Facts.Where(fact => fact is { Required: true, Later: false }))
        {
            if (ReferenceFields.Obvious(fact, draft.Setting) is { } id)
            {
                suggested.TryAdd(fact.Id, $"{id}");
            }
        }

        // A module knows better than the last case does.
        var fromModules = await AddFromModulesAsync([], draft, module => module.SuggestFactsAsync(db, draft));
        return fromModules.UnionBy(suggested, fact => fact.Key).ToDictionary();
    }

    public async Task<Case> OpenAsync(Actor actor, NewCase planned)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAsync(actor, planned.FacilityId, Permission.Manage);
        var draft = await DraftAsync(work.Db, planned);
        if (draft.Process.Device == DeviceNeed.Required && planned.DeviceId is null)
        {
            throw new RefusedException("Choose the device.", "device");
        }

        if (draft.Facts.Missing.FirstOrDefault() is { } missing)
        {
            throw new RefusedException($"{missing.Label}: It is empty.", missing.Id);
        }

        if (
            planned.ParentId is { } parent
            && (await work.Db.RequireCaseAsync(actor, parent, Permission.View)).FacilityId != planned.FacilityId
        )
        {
            throw new NotAllowedException();
        }

        await Assignees.RequireAsync(work.Db, planned.FacilityId, planned.AssigneeId);
        var opened = await OpenAsync(work, planned with { AssigneeId = planned.AssigneeId ?? actor.UserId });
        await work.CommitHousekeepingAsync();
        return opened;
    }

    /// <summary>Opens a case that the program found necessary. Required facts may be missing; its page then asks for them.</summary>
    internal async Task<Case> OpenAsync(Work work, NewCase planned)
    {
        var cases = work.Db.Set<Case>();
        if (
            planned.DutyKey is not null
            && await cases.SingleOrDefaultAsync(c => c.FacilityId == planned.FacilityId && c.DutyKey == planned.DutyKey)
                is { } existing
        )
        {
            return existing;
        }

        var draft = await DraftAsync(work.Db, planned);
        if (draft.Facts.Missing.Where(fact => fact.Type == FieldTypes.Text).ToList() is [_, ..] unsaid)
        {
            var known = await AddFromModulesAsync([], draft, module => module.SuggestFactsAsync(work.Db, draft));
            var added = known.IntersectBy(unsaid.Select(fact => fact.Id), fact => fact.Key);
            planned = planned with { Facts = added.UnionBy(planned.Facts, fact => fact.Key).ToDictionary() };
            draft = await DraftAsync(work.Db, planned);
        }

        var earlier = draft
            .Process.Facts.Where(fact => fact is { Type: ReferenceFields.Case, Of: null })
            .Select(fact => draft.Facts.Reference(fact.Id))
            .FirstOrDefault()
            ?? (await LastOfItsKindAsync(work.Db, planned.FacilityId, planned.ProcessId, planned.DeviceId))?.Id;
        var prefix = string.Create(CultureInfo.InvariantCulture, $"RW-{draft.Today.Year}-");
        var count = await cases.CountAsync(c => c.Number.StartsWith(prefix));
        var opened = ToCase(
            planned,
            string.Create(CultureInfo.InvariantCulture, $"{prefix}{count + 1:0000}"),
            await catalog.StoreAsync(work, planned.ProcessId),
            draft.Today
        );
        opened.AssigneeId ??= await Assignees.FirstManagerAsync(work.Db, planned.FacilityId);
        work.Db.Add(opened);
        await work.Db.SaveChangesAsync();
        var given = await AddFromModulesAsync(planned.FormValues.ToDictionary(), draft, module =>
            module.StartValuesAsync(work.Db, draft)
        );
        await CaseForms.StartAsync(work, opened, draft.Process, given, earlier);
        await writer.AppendAsync(work, opened, OpeningEvent(planned, draft.Facts, draft.Today));
        return opened;
    }

    private static Task<Case?> LastOfItsKindAsync(
        RegWorkflowDb db,
        Guid facilityId,
        string processId,
        Guid? deviceId
    ) =>
        db.Set<Case>()
            .Where(c => c.FacilityId == facilityId && c.ProcessId == processId && c.DeviceId == deviceId)
            .Where(c => c.Status != CaseStatus.Cancelled)
            .OrderByDescending(c => c.Number)
            .FirstOrDefaultAsync();

    private static Case ToCase(NewCase planned, string number, string definitionHash, DateOnly today) =>
        new()
        {
            FacilityId = planned.FacilityId,
            DeviceId = planned.DeviceId,
            Number = number,
            ProcessId = planned.ProcessId,
            DefinitionHash = definitionHash,
            AssigneeId = planned.AssigneeId,
            ParentId = planned.ParentId,
            DutyKey = planned.DutyKey,
            OpenedOn = today,
        };

    private static CaseEvent OpeningEvent(NewCase planned, Facts facts, DateOnly today) =>
        new()
        {
            Kind = CaseEventKind.Opened,
            Title = "Case opened",
            On = today,
            Facts = facts.Where(fact => planned.Facts.ContainsKey(fact.Key)).ToDictionary(),
            Note = planned.Because,
            CauseId = planned.CauseId,
        };

    private async Task<Dictionary<string, string>> AddFromModulesAsync(
        Dictionary<string, string> values,
        CaseRecord draft,
        Func<CaseModule, Task<IReadOnlyDictionary<string, string>>> ask
    )
    {
        foreach (var module in extensions.ModulesOf(draft.Process))
        {
            foreach (var (id, value) in await ask(module))
            {
                values.TryAdd(id, value);
            }
        }

        return values;
    }

    private async Task<CaseRecord> DraftAsync(RegWorkflowDb db, NewCase planned)
    {
        var process = catalog.Get(planned.ProcessId);
        var opening = OpeningEvent(planned, Facts.Read(process, planned.Facts), default);
        var record = await loader.LoadAsync(db, ToCase(planned, "", "", default), process, [opening]);
        FactChecks.Require(record, opening.Facts.Keys, extensions);
        return record;
    }
}
