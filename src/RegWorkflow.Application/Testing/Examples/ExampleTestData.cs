using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Testing.Imports;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Testing.Examples;

/// <summary>Enters the example's measurements as its tester would.</summary>
internal sealed class ExampleTestData(TestRecords tests, TestUploads uploads)
{
    public async Task FromSheetAsync(Actor tester, Guid caseId, string sheet)
    {
        var (data, defaults, _) = (await tests.OpenAsync(tester, caseId)).Test;
        (await uploads.ReadRunsAsync(tester, caseId, "Example run sheet.csv", ExampleRuns.File(sheet))).Into(
            data,
            defaults
        );
        await CompleteAsync(tester, data);
    }

    /// <summary>A RATA of ten runs, of which one is rejected.</summary>
    public async Task FromLogsAsync(Actor tester, Guid caseId)
    {
        var (data, defaults, _) = (await tests.OpenAsync(tester, caseId)).Test;
        foreach (var source in Enum.GetValues<LogSource>())
        {
            var name = source == LogSource.Cems ? "Example CEMS log.csv" : "Example analyzer log.csv";
            var (log, read) = await uploads.ReadLogAsync(
                tester,
                caseId,
                name,
                ExampleRuns.Log(defaults.Day, source == LogSource.Cems)
            );
            LogMatching.Add(data, log, read, source);
        }

        var first = data.Measurements[0];
        for (var run = 0; run < 10; run++)
        {
            var start = defaults.Day.ToDateTime(ExampleRuns.Start(run));
            RunSchedule.Mark(data, first, null, start, start.AddMinutes(21));
            first.Runs[run].Load = 210 + run % 4;
        }

        RunSchedule.Share(data, first);
        var rejected = data.Measurements.First(measurement => measurement.Parameter == Pollutants.NOx).Runs[0];
        (rejected.Used, rejected.Note) = (false, "The boiler was still settling after a load change.");
        await CompleteAsync(tester, data);
    }

    private async Task CompleteAsync(Actor tester, TestData data)
    {
        data.Conditions.Fuel = Fuel.NaturalGas;
        data.Conditions.Traverses.Add(new() { Location = "stack ports", Points = [59.1, 60.2, 59.6] });
        foreach (var (index, measurement) in data.Measurements.Index())
        {
            var span =
                measurement.Parameter == Pollutants.O2 ? 10
                : measurement.Parameter == Pollutants.CO ? 150
                : 120;
            double Of(double share) => Math.Round(span * share, 2);
            CalibrationCylinder Gas(int number, double share, double error) =>
                new()
                {
                    Id = $"EXAMPLE-{index + 1}{number}",
                    Certified = Of(share),
                    Direct = Of(share + error),
                };

            measurement.Calibration = new()
            {
                Low = Gas(1, 0, 0.001),
                Mid = Gas(2, 0.5, 0.003),
                High = Gas(3, 1, -0.002),
            };
            (measurement.Runs[0].LowBefore, measurement.Runs[0].UpscaleBefore) = (Of(0.002), Of(0.498));
            measurement.Runs.ForEach(run =>
                (run.LowAfter, run.UpscaleAfter) = (
                    Of(0.002 + 0.001 * (run.Number % 3)),
                    Of(0.499 - 0.001 * (run.Number % 4))
                )
            );
        }

        await tests.SaveAsync(tester, data);
    }
}
