using RegWorkflow.Application.Files;
using RegWorkflow.Calculations.GasMonitors;
using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Application.Testing.Imports;

/// <summary>Runs that were read and not yet taken. The user confirms which column is what.</summary>
/// <param name="File">Null for pasted cells.</param>
public sealed record RunImport(StoredFile? File, IReadOnlyList<ImportItem> Items, IReadOnlyList<string> Warnings)
{
    /// <summary>Takes the chosen items into the data, in place of the same parameters' runs. Refused, it changes nothing.</summary>
    public IReadOnlyList<Measurement> Into(TestData data, TestDefaults defaults)
    {
        var chosen = Items.Where(item => item.Take).ToList();
        RefuseDoubts(chosen, data.Kind);
        List<Measurement> taken = [];
        foreach (var item in chosen)
        {
            var measurement = TargetOf(item, data, defaults);
            var earlier = measurement.Runs;
            measurement.Runs =
            [
                .. item.Sheet.Runs.Select(
                    (run, index) => Run(item, index, earlier.Find(old => old.Number == run.Number))
                ),
            ];
            measurement.Source = item.Describe(File?.Name ?? "Pasted cells");
            measurement.ReferenceLog = measurement.ReferenceLog is null
                ? null
                : measurement.ReferenceLog with
                {
                    GivesAverages = false,
                };
            measurement.MonitorLog = measurement.MonitorLog is null
                ? null
                : measurement.MonitorLog with
                {
                    GivesAverages = false,
                };
            if (item.Columns.Keys.Any(role => role >= ColumnRole.LowBefore) && measurement.IsInstrumental)
            {
                measurement.Calibration ??= new();
            }

            if (item.Sheet.IsPart75 && measurement.Audit is { } audit)
            {
                audit.Specification = Specification.Part75;
                data.Conditions.EndMinuteCounts = true;
            }

            TakeLoadUnit(item, data.Conditions);
            RunSchedule.Share(data, measurement);
            taken.Add(measurement);
        }

        if (File is not null && !data.Sheets.Contains(File))
        {
            data.Sheets.Add(File);
        }

        return taken;
    }

    private static void RefuseDoubts(List<ImportItem> chosen, TestKind kind)
    {
        if (chosen.Count == 0)
        {
            throw new RefusedException("Choose at least one set of runs to take.");
        }

        if (chosen.Select(item => item.Doubt(kind)).OfType<string>().FirstOrDefault() is { } doubt)
        {
            throw new RefusedException(doubt);
        }

        if (
            chosen.CountBy(item => (item.Parameter, item.Unit, item.Label)).FirstOrDefault(count => count.Value > 1) is
            { Value: > 1 } twice
        )
        {
            throw new RefusedException(
                $"Two sets of runs are {twice.Key.Parameter} in {twice.Key.Unit}. Give them different labels, or take one."
            );
        }
    }

    private static Measurement TargetOf(ImportItem item, TestData data, TestDefaults defaults)
    {
        var same = data.Measurements.FindAll(measurement => measurement.Parameter == item.Parameter);
        if (same.Find(item.IsFor) is { } existing)
        {
            return existing;
        }

        // One that only waits for its values gives way, so that it is not left behind in another unit.
        var waiting = same.Find(measurement =>
            measurement is { HasValues: false, Calibration: null, ReferenceLog: null, MonitorLog: null }
        );
        var target = waiting ?? defaults.Add(data, item.Parameter, item.Unit);
        (target.Unit, target.Label) = (item.Unit, item.Label);
        target.Audit = data.Kind == TestKind.Rata ? defaults.AuditOf(target) : null;
        return target;
    }

    private static TestRun Run(ImportItem item, int index, TestRun? earlier)
    {
        var run = item.Sheet.Runs[index];
        double? Value(ColumnRole role, double? otherwise) =>
            item.Columns.TryGetValue(role, out var column) ? column.Values[index] : otherwise;

        return new()
        {
            Number = run.Number,
            Start = run.Start ?? earlier?.Start,
            End = run.Start is null ? earlier?.End : run.End,
            Used = run.Used,
            Note = run.Note,
            Reference = Value(ColumnRole.Reference, null),
            Monitor = Value(ColumnRole.Monitor, null),
            Load = Value(ColumnRole.Load, earlier?.Load),
            LowBefore = Value(ColumnRole.LowBefore, earlier?.LowBefore),
            LowAfter = Value(ColumnRole.LowAfter, earlier?.LowAfter),
            UpscaleBefore = Value(ColumnRole.UpscaleBefore, earlier?.UpscaleBefore),
            UpscaleAfter = Value(ColumnRole.UpscaleAfter, earlier?.UpscaleAfter),
        };
    }

    /// <summary>Megawatts must not be held against a capacity in MMBtu/hr, so another unit clears the capacity.</summary>
    private static void TakeLoadUnit(ImportItem item, TestConditions conditions)
    {
        if (
            !item.Columns.TryGetValue(ColumnRole.Load, out var load)
            || (load.Meaning.Unit is null && !item.Sheet.IsPart75)
        )
        {
            return;
        }

        var unit = load.Meaning.Unit ?? "";
        if (!unit.Equals(ColumnMeaning.Of($"({conditions.LoadUnit})").Unit, StringComparison.OrdinalIgnoreCase))
        {
            (conditions.LoadUnit, conditions.Capacity) = (unit, unit == TestUnits.Percent ? 100 : null);
        }
    }
}
