using System.Text.Json.Nodes;
using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Calculations;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Tests.Workflows;

/// <summary>Fills in whatever a case asks with a valid value of the right type.</summary>
internal sealed class SampleValues(TestApp app, TestPlant plant)
{
    public static async Task<CemsMonitor> AddMonitorAsync(TestApp app, Device device, string parameter) =>
        await app.AddAsync(
            new CemsMonitor
            {
                FacilityId = device.FacilityId,
                DeviceId = device.Id,
                Name = parameter,
                Parameter = parameter,
                Unit = parameter == Pollutants.Opacity ? "%" : "ppm",
                Span = 100,
                Specification = parameter == Pollutants.Opacity ? "PS-1" : "PS-2",
                Manufacturer = "Example Instruments",
                Model = "EX-1",
                SerialNumber = "EX0001",
                MeasurementMethod = "Example method",
            }
        );

    /// <summary>An entry of a calculation field, completed at the given hour of today.</summary>
    public CalculationEntry Entry(JsonObject input, CemsMonitor? monitor = null, int hour = 9) =>
        new()
        {
            Name = monitor?.Name ?? "",
            MonitorId = monitor?.Id,
            Date = app.Today.Iso(),
            Time = $"{hour}:00",
            Input = TypedInput.From(input),
        };

    public async Task<StoredFile> FileAsync(Guid caseId)
    {
        var page = new PdfLetter
        {
            Title = "Example attachment",
            Letterhead = new("Example Instruments", []),
            Date = app.Clock.GetUtcNow(),
            Blocks = [new Paragraph("Example page.")],
        };
        using var content = new MemoryStream(PdfWriter.Write(page));
        return await app.Get<CaseFiles>().UploadAsync(plant.Manager, caseId, "example.pdf", content);
    }

    /// <summary>Types into each field of the forms that is missing or wrong, until none is.</summary>
    public async Task FillAsync(CaseFlow flow, params string[] forms)
    {
        // An answer can bring up further fields.
        for (var (round, typed) = (0, true); typed && round < 3; round++)
        {
            var record = await flow.GetAsync();
            var gaps = record
                .Forms.Where(form => form.Lock is null && (forms.Length == 0 || forms.Contains(form.Definition.Id)))
                .SelectMany(
                    form => form.Fields.Where(field => field.Problem is not null),
                    (form, field) => (Form: form.Definition.Id, Field: field)
                )
                .ToList();
            typed = gaps.Count > 0;
            foreach (var (form, field) in gaps)
            {
                await flow.TypeAsync(form, (field.Definition.Id, await OfAsync(record, field.Definition, field.Value)));
            }
        }
    }

    /// <summary>Records a step, keeping what it starts with and adding what it lacks.</summary>
    public async Task StepAsync(CaseFlow flow, string stepId, params (string Id, string Value)[] given)
    {
        var record = await flow.GetAsync();
        var step = record.Process.Step(stepId);
        var values = (await app.Get<CaseSteps>().StartValuesAsync(plant.Manager, flow.Id, stepId)).ToDictionary();
        foreach (var field in step.InputsIn(record.Process))
        {
            if (
                values[field.Id].Length == 0
                && (field.Required || field.Type is FieldTypes.Date or ReferenceFields.Contact)
            )
            {
                values[field.Id] = await OfAsync(record, field, "");
            }
        }

        given.ToList().ForEach(one => values[one.Id] = one.Value);
        await flow.StepAsync(stepId, [.. values.Select(value => (value.Key, value.Value))]);
    }

    public async Task<string> OfAsync(CaseRecord record, FieldDefinition field, string current)
    {
        switch (field.Type)
        {
            case FieldTypes.Table:
                var rows = FieldValues.ReadRows(current).DefaultIfEmpty(new Dictionary<string, string>());
                return FieldValues.WriteRows(
                    rows.Select(row =>
                        field.Columns.ToDictionary(c => c.Id, c => row.GetValueOrDefault(c.Id) ?? Plain(c))
                    )
                );
            case FilesField.Type:
                return FilesField.Write([await FileAsync(record.Case.Id)]);
            case CalculationEntry.FieldType:
                var calculation = CalculationCatalog.Find(field.Of!)!;
                var monitor = record.Setting.Monitors.FirstOrDefault(one =>
                    MonitorTest.Of(calculation)?.Fits(one) == true
                );
                return CalculationEntry.Write([Entry(calculation.Example, monitor)]);
            case ReferenceFields.Contact or ReferenceFields.Monitor or ReferenceFields.Case:
                return (await app.Get<CaseChoices>().ListAsync(plant.Manager, record.Case, field))[0].Value;
            default:
                return Plain(field);
        }
    }

    private string Plain(FieldDefinition field) =>
        field.Type switch
        {
            FieldTypes.Date => app.Today.Iso(),
            FieldTypes.Year => $"{app.Today.Year}",
            FieldTypes.Quarter => Quarter.Of(app.Today).ToString(),
            FieldTypes.Number or FieldTypes.WholeNumber => "7",
            FieldTypes.YesNo => "true",
            FieldTypes.Choice or FieldTypes.Choices => field.Options[0].Value,
            _ => $"Example text <{field.Id}> & more.",
        };
}
