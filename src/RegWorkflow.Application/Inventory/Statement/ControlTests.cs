using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Testing;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Capture;

namespace RegWorkflow.Application.Inventory;

/// <summary>The efficiencies that test cases have measured.</summary>
internal sealed class ControlTests(TestOutcomes outcomes, CaseLoader loader)
{
    private const string CaptureTest = "capture-efficiency-test";

    /// <summary>A test is of a device, so it is credited to control equipment only where the device has no other for that pollutant.</summary>
    public async Task<IReadOnlyList<Determination>> FindAsync(
        RegWorkflowDb db,
        IReadOnlyList<ControlEquipment> controls
    )
    {
        List<Determination> found = [];
        foreach (
            var train in controls
                .SelectMany(control => control.DeviceIds, (control, deviceId) => (control, deviceId))
                .GroupBy(each => (each.deviceId, each.control.Pollutant), each => each.control)
        )
        {
            if (train.ToList() is not [var control])
            {
                continue;
            }

            found.AddRange(
                from rate in await outcomes.RatesAsync(db, train.Key.deviceId)
                where rate.Pollutant == control.Pollutant && rate.Unit == TestUnits.Reduction
                select new Determination(
                    control.Id,
                    EfficiencyOf.Removal,
                    Math.Clamp(rate.Mean, 0, 100),
                    rate.TestedOn,
                    $"Stack test {rate.CaseNumber}",
                    rate.TestedOn,
                    $"cases/{rate.CaseId}"
                )
            );
            var tests = db.Set<Case>()
                .Where(c =>
                    c.DeviceId == train.Key.deviceId && c.ProcessId == CaptureTest && c.Status != CaseStatus.Cancelled
                );
            foreach (var test in control.Pollutant == Pollutants.Voc ? await tests.ToListAsync() : [])
            {
                var record = await loader.LoadAsync(db, test);
                if (record.Taken("conduct-test").LastOrDefault() is { On: var day } && CaptureOf(record) is { } percent)
                {
                    found.Add(
                        new(
                            control.Id,
                            EfficiencyOf.Capture,
                            Math.Min(percent, 100),
                            day,
                            $"Capture efficiency test {test.Number}",
                            day,
                            test.Link
                        )
                    );
                }
            }
        }

        return found;
    }

    // Env-A 805.05: a permanent total enclosure counts as 100%, and the DQO or LCL approach says what may be claimed.
    private static double? CaptureOf(CaseRecord record)
    {
        var worked = CaseCalculation.Of(record).Select(calculation => calculation.Worked).ToList();
        return worked.Contains(null) ? null
            : record.Facts.Text("enclosure") == "permanent"
                ? (
                    worked.OfType<Worked<TotalEnclosureResult>>().LastOrDefault()?.Verdict == Verdict.Passed
                        ? 100
                        : null
                )
            : worked.OfType<Worked<CaptureConfidenceResult>>().LastOrDefault() is { } confidence
                ? confidence.Result.CaptureEfficiency
            : worked.OfType<Worked<CaptureEfficiencyResult>>().Average(run => (double?)run.Result.CaptureEfficiency);
    }
}
