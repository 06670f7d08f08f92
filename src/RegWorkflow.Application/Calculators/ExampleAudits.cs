using System.Text.Json.Nodes;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Calculators;

/// <summary>Enters the results of the opacity audit that is due, and of a gas audit after the CO analyzer's exchange.</summary>
internal sealed class ExampleAudits(Database database, CaseQueries cases, EntryStarts starts, CaseForms forms)
    : IExamplePart
{
    public int Order => 35;

    public async Task AddAsync(ExampleFacility example)
    {
        await EnterAsync(example, "quarterly-audit", "opacity", Pollutants.Opacity, input =>
        {
            foreach (
                var (name, value) in TypedInput.From(Calculations.CalculationCatalog.Find("opacity-audit")!.Example)
            )
            {
                input[name] = value!.DeepClone();
            }
        });
        await EnterAsync(example, "component-replacement", "cga", Pollutants.CO, input =>
            input["points"] = new JsonArray(Gas("126", "128.4 127.9 128.6"), Gas("274", "270.2 271.5 270.8"))
        );

        static JsonObject Gas(string certified, string responses) =>
            new()
            {
                ["certified"] = certified,
                ["responses"] = responses,
                ["cylinder"] = $"EXAMPLE-{certified}",
            };
    }

    private async Task EnterAsync(
        ExampleFacility example,
        string process,
        string fieldId,
        string monitor,
        Action<JsonObject> type
    )
    {
        await using var db = database.Read();
        var open = db.Set<Case>()
            .Where(c => c.FacilityId == example.FacilityId && c.ProcessId == process && c.Status == CaseStatus.Open);
        foreach (var id in await open.OrderByDescending(c => c.Number).Select(c => c.Id).ToListAsync())
        {
            var record = await cases.GetAsync(example.Manager, id);
            if (record.Forms.FirstOrDefault(form => form.Values.ContainsKey(fieldId))?.Definition is { } form)
            {
                var entry = (await starts.ListAsync(example.Manager, id, form.Field(fieldId))).Single(start =>
                    start.Name == monitor
                );
                (entry.Date, entry.Time) = (Show.ShortDate(example.Today), "7:30");
                type(entry.Input);
                await forms.SaveAsync(example.Manager, id, form.Id, "auditor", "Example Technician");
                await forms.SaveAsync(example.Manager, id, form.Id, fieldId, CalculationEntry.Write([entry]));
                return;
            }
        }
    }
}
