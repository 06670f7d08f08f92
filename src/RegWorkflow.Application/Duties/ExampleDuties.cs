using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>Answers each device's questions, which opens the recurring cases, and adds a repair and a permit's own date.</summary>
internal sealed class ExampleDuties(Database database, Interviews interviews, CaseOpening opening, CaseSteps steps)
    : IExamplePart
{
    public int Order => 30;

    public async Task AddAsync(ExampleFacility example)
    {
        var (manager, today) = (example.Manager, example.Today);
        await using var db = database.Read();
        var devices = await db.Set<Device>()
            .Where(d => d.FacilityId == example.FacilityId)
            .ToDictionaryAsync(d => d.Name, d => d.Id);
        await AnswerAsync(ExamplePlant.MonitoredBoiler, answers =>
        {
            answers.LastRata = today.AddDays(-12);
            answers.LastOpacityAudit = Quarter.Of(today).FirstDay.AddDays(-1);
            answers.LastZeroAlignment = today.AddMonths(-7);
        });
        await AnswerAsync(ExamplePlant.TestedBoiler, answers => answers.LastNoxTest = today.AddDays(-35));
        await AnswerAsync(ExamplePlant.Generator, answers => answers.LastTuneUp = today.AddYears(-1).AddDays(24));
        await AnswerAsync(ExamplePlant.CoatingLine, answers => answers.LastVocTest = today.AddMonths(-50));

        var repair = await OpenAsync(
            "component-replacement",
            devices[ExamplePlant.MonitoredBoiler],
            new()
            {
                { "replaced", today.AddDays(-1) },
                { "component", "CO analyzer" },
                { "planChanged", true },
            },
            new()
            {
                ["change.description"] = "The CO analyzer was exchanged for a spare of the same model, and calibrated.",
                ["change.reason"] = "Its infrared source failed.",
            }
        );
        await steps.RecordAsync(
            manager,
            repair.Id,
            new("told-otherwise", today.AddDays(-1))
            {
                Values = new Dictionary<string, string> { ["told"] = "Example Reviewer" },
            }
        );
        await OpenAsync(
            PermitSeries.Process,
            null,
            new()
            {
                { "what", "Semi-annual permit deviation report" },
                { "source", "Permit TV-EXAMPLE, Table 8" },
                { "due", today.AddDays(33) },
                { "everyMonths", 6 },
                { "submitted", true },
            },
            []
        );

        async Task AnswerAsync(string device, Action<DeviceAnswers> answer)
        {
            var answers = (await interviews.GetAsync(manager, devices[device])).Answers;
            answers.AssigneeId = manager.UserId;
            answer(answers);
            await interviews.SaveAsync(manager, answers);
        }

        Task<Case> OpenAsync(string process, Guid? deviceId, FactSet facts, Dictionary<string, string> typed) =>
            opening.OpenAsync(manager, new(example.FacilityId, process, deviceId, facts) { FormValues = typed });
    }
}
