using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Inventory;

internal sealed class StatementModule(Statements statements, CaseLoader loader) : CaseModule, ICaseObserver
{
    public override string Name => StatementAnswers.Process;

    public override Task<IReadOnlyDictionary<string, string>> SuggestFactsAsync(RegWorkflowDb db, CaseRecord planned) =>
        Task.FromResult<IReadOnlyDictionary<string, string>>(
            new Dictionary<string, string> { ["year"] = $"{planned.Today.Year - 1}" }
        );

    public override async Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values)
    {
        var (facilityId, limits) = (record.Facility.Id, record.Setting.Limits);
        var burning = await db.RecordsOf<FuelBurned>(facilityId).Select(use => use.DeviceId).Distinct().ToListAsync();
        var coating = await db.RecordsOf<DailyUse>(facilityId)
            .Select(use => use.DeviceId)
            .Union(db.RecordsOf<MonthlyUse>(facilityId).Select(use => use.DeviceId))
            .ToListAsync();
        var controlled = await db.Set<DeviceAnswers>()
            .Where(a => a.FacilityId == facilityId && a.VocControl != VocControl.None)
            .Select(a => a.DeviceId)
            .ToListAsync();
        var devices = record
            .Setting.Devices.Where(device => !(device.RetiredOn?.Year < new StatementAnswers(record).Year))
            .ToList();
        values["hasAcidRainLimit"] = limits.Any(limit =>
            limit
                is {
                    Pollutant: Pollutants.SO2,
                    Unit: LimitUnit.PoundsPerMMBtu,
                    Value: StatementThresholds.AcidRainLimit
                }
        );
        values["vocProcesses"] = Rows(devices.Where(device => coating.Contains(device.Id)));
        values["emissionPoints"] = Rows(
            devices.Where(device => coating.Contains(device.Id) || burning.Contains(device.Id))
        );

        JsonArray Rows(IEnumerable<Device> listed) =>
            new([
                .. listed.Select(device => new JsonObject
                {
                    ["id"] = $"{device.Id}",
                    ["description"] = device.Description,
                    ["isUnderVocRact"] =
                        controlled.Contains(device.Id)
                        || limits.Any(limit =>
                            limit.DeviceId == device.Id
                            && limit is { Pollutant: Pollutants.Voc, Unit: LimitUnit.PoundsPerGallon }
                        ),
                    ["ratedHeatInput"] = Spelling.Same(device.CapacityUnit, "MMBtu/hr") ? device.RatedCapacity : null,
                }),
            ]);
    }

    public override async Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        // Until its year is over, a statement has nothing to say about the months still to come.
        if (new StatementAnswers(record).Year >= record.Today.Year)
        {
            return [new($"The year {record.Facts.Text("year")} is not over yet.", StatementAnswers.Document)];
        }

        return await statements.OfAsync(db, record) is not { } statement
            ? []
            :
            [
                .. statement
                    .Emissions.Problems()
                    .Select(problem => new Finding(
                        problem.Text,
                        problem.IsWarning ? null : StatementAnswers.Document,
                        problem.Gap is null ? null : "statement"
                    )
                    {
                        Link = problem.Link,
                    }),
                .. statement.Findings(),
                .. StatementForms
                    .Combustion(statement)
                    .Where(form => form.IsOverAcidRainLimit)
                    .Select(form => new Finding(
                        $"{form.Device.Name} emitted {Figures.Significant(form.Rate!.Value)} lb of SO2 per MMBtu, over the Acid Rain Deposition Act's {StatementThresholds.AcidRainLimit}."
                    )),
            ];
    }

    public override async Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name) =>
        !name.StartsWith("statement-", StringComparison.Ordinal) ? null
        : await statements.OfAsync(draft.Db, draft.Record) is not { } statement ? []
        : name switch
        {
            "statement-summary" => StatementBlocks.Summary(statement),
            "statement-charts" => StatementBlocks.Charts(statement.Comparison),
            "statement-forms" => StatementBlocks.Forms(StatementForms.Of(statement, draft.Day)),
            _ => null,
        };

    public override async Task<IReadOnlyList<Enclosure>> EnclosuresAsync(DocumentDraft draft) =>
        await statements.OfAsync(draft.Db, draft.Record) is { } statement
            ?
            [
                new(
                    StatementWorkbook.FileName(statement),
                    StatementWorkbook.Write(statement, StatementForms.Of(statement, draft.Day))
                ),
            ]
            : [];

    /// <summary>Keeps what was certified, for later years to be compared with whatever becomes of the records.</summary>
    async Task ICaseObserver.FrozenAsync(Work work, Case changed, Submission submission)
    {
        if (
            changed.ProcessId == StatementAnswers.Process
            && await statements.OfAsync(work.Db, await loader.LoadAsync(work.Db, changed)) is { } statement
        )
        {
            await work
                .Db.Set<StatedTotal>()
                .Where(total => total.FacilityId == changed.FacilityId && total.Year == statement.Records.Year)
                .ExecuteDeleteAsync();
            foreach (var total in YearComparison.TotalsOf(statement.Emissions))
            {
                (total.FacilityId, total.Source) = (
                    changed.FacilityId,
                    $"{changed.Number}, revision {submission.Revision}"
                );
                work.Db.Add(total);
            }
        }
    }
}
