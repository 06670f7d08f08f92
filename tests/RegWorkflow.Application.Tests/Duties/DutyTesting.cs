using System.Globalization;
using Microsoft.EntityFrameworkCore;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Tests.Duties;

internal static class DutyTesting
{
    public static DateOnly Day(string iso) => DateOnly.Parse(iso, CultureInfo.InvariantCulture);

    extension(TestApp app)
    {
        /// <summary>Answers that nothing applies, but for what the test says.</summary>
        public async Task AnswerAsync(TestPlant plant, Action<DeviceAnswers> answer, Device? device = null)
        {
            var interview = await app.Get<Interviews>().GetAsync(plant.Manager, (device ?? plant.Boiler).Id);
            if (!interview.IsAnswered)
            {
                (interview.Answers.NoxRact, interview.Answers.IsInEmissionStatement) = (NoxRact.NotSubject, false);
            }

            answer(interview.Answers);
            await app.Get<Interviews>().SaveAsync(plant.Manager, interview.Answers);
        }

        /// <summary>Goes to the day, and runs the part of the sweep that opens cases.</summary>
        public async Task SweepDutiesAsync(DateOnly day)
        {
            app.GoTo(day);
            await app.Get<IEnumerable<ISweepStep>>()
                .OfType<DutyTriggers>()
                .Single()
                .RunAsync(TestContext.Current.CancellationToken);
        }

        /// <summary>In the order they were opened.</summary>
        public async Task<List<Case>> CasesAsync(string process, CaseStatus? status = null)
        {
            await using var db = app.Read();
            return await db.Set<Case>()
                .Where(c => c.ProcessId == process && (status == null || c.Status == status))
                .OrderBy(c => c.Number)
                .ToListAsync();
        }

        public async Task<CaseFlow> OpenCaseAsync(TestPlant plant, string process) =>
            new(app, plant, Assert.Single(await app.CasesAsync(process, CaseStatus.Open)).Id);

        /// <summary>The due dates of the open obligations with this deadline id, in order.</summary>
        public async Task<string> DueAsync(string deadline)
        {
            await using var db = app.Read();
            var days = await db.Set<Obligation>()
                .Where(o => o.Key == deadline && o.Status == ObligationStatus.Open)
                .Select(o => o.Due)
                .ToListAsync();
            return string.Join(' ', days.Order().Select(Processes.DayText.Iso));
        }

        public async Task RetireAsync(TestPlant plant, DateOnly? day)
        {
            await using var db = app.Read();
            var device = await db.Set<Device>().AsNoTracking().SingleAsync(d => d.Id == plant.Boiler.Id);
            device.RetiredOn = day;
            await app.Get<FacilityEditing>().SavePartAsync(plant.Manager, device);
        }
    }
}
