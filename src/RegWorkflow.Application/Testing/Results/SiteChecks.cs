using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.StackGas;
using RegWorkflow.Calculations.StackTests;

namespace RegWorkflow.Application.Testing.Results;

/// <summary>The checks on the test as a whole: load, stratification, cyclonic flow, and NOx together with CO.</summary>
internal static class SiteChecks
{
    public static List<SiteCheck> Of(TestData data, List<MeasurementResult> results, List<string> problems)
    {
        problems.AddRange(Completeness(data, results));
        var checks = new List<SiteCheck>();
        void Add(string title, Func<Worked> calculation)
        {
            if (Tentatively.Calculate(calculation, problems, title) is { } worked)
            {
                checks.Add(new(title, worked));
            }
        }

        var loads = Schedule(results).Where(run => run.Counts).Select(run => run.Run.Load).OfType<double>().ToList();
        if (data.Conditions.Capacity is { } capacity && loads.Count > 0)
        {
            var numbers = Schedule(results)
                .Where(run => run.Counts && run.Run.Load is not null)
                .Select(run => (double)run.Run.Number);
            Add(SiteCheck.Load, () =>
                LoadCheck.Calculate(new(data.Conditions.LoadCondition, capacity, loads, [.. numbers]))
            );
        }

        foreach (var traverse in data.Conditions.Traverses.Where(traverse => traverse.Points.Count > 0))
        {
            var place = traverse.Location.Length > 0 ? $", {traverse.Location}" : "";
            if (traverse.Kind == TraverseKind.CyclonicFlow)
            {
                Add($"Cyclonic flow{place}", () => CyclonicFlow.Calculate(new(traverse.Points)));
            }
            else
            {
                Add($"Stratification{place}", () =>
                    Stratification.Calculate(new(traverse.Points, traverse.Kind == TraverseKind.DiluentStratification))
                );
            }
        }

        return checks;
    }

    /// <summary>Each run once, however many parameters were measured in it.</summary>
    public static List<RunResult> Schedule(IEnumerable<MeasurementResult> results) =>
        [
            .. results
                .SelectMany(result => result.Runs)
                .GroupBy(run => (run.Run.Number, run.Run.Start))
                .Select(same =>
                    same.OrderByDescending(run => run.Counts).ThenByDescending(run => run.Run.Load is not null).First()
                ),
        ];

    private static IEnumerable<string> Completeness(TestData data, List<MeasurementResult> results)
    {
        if (data.Kind == TestKind.Rata)
        {
            return results.Exists(result => result.Measurement.Audit is not null) ? [] : ["No monitor has runs yet."];
        }

        var tested = results.Select(result => result.Measurement.Parameter).ToList();
        return !results.Exists(result => result.Measurement.IsPollutant) ? ["No pollutant has been added to the test."]
            : tested.Contains(Pollutants.NOx) != tested.Contains(Pollutants.CO)
                ? ["NOx and CO must be tested at the same time (Env-A 802.13). Add the other one."]
            : [];
    }
}
