using System.Globalization;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Testing;

/// <summary>Says for the audit history which cells of a test's data changed, old value beside new.</summary>
internal static class TestChanges
{
    public static List<string> Between(TestData before, TestData after, IReadOnlyList<CemsMonitor> monitors)
    {
        var (old, now) = (Cells(before, monitors), Cells(after, monitors));
        return
        [
            .. now
                .Keys.Union(old.Keys)
                .Where(label => old.GetValueOrDefault(label) != now.GetValueOrDefault(label))
                .Select(label =>
                    old.TryGetValue(label, out var was)
                        ? $"{label}: {was} → {now.GetValueOrDefault(label, "(none)")}"
                        : $"{label}: {now[label]}"
                ),
        ];
    }

    private static Dictionary<string, string> Cells(TestData data, IReadOnlyList<CemsMonitor> monitors)
    {
        var cells = new Dictionary<string, string>();
        void Add(string subject, params (string Label, object? Value)[] values)
        {
            foreach (var (label, value) in values.Where(cell => cell.Value is not (null or "")))
            {
                cells[$"{subject}, {label}"] = value switch
                {
                    bool yes => yes ? "yes" : "no",
                    DateTime time => $"{Show.ShortDate(time)} {Show.Clock(time)}",
                    LogColumn log =>
                        $"\"{log.Heading}\" in {log.Hash[..8]}, for {(log.GivesAverages ? "averages and " : "")}minute data",
                    _ => Convert.ToString(value, CultureInfo.InvariantCulture)!,
                };
            }
        }

        var test = data.Conditions;
        Add(
            "Test",
            ("capacity", test.Capacity),
            ("unit of load", test.LoadUnit),
            ("operating condition", test.LoadCondition),
            ("fuel", test.Fuel),
            ("Fd", test.Fd),
            ("Fc", test.Fc),
            ("end minute counts", test.EndMinuteCounts)
        );
        foreach (var (index, traverse) in test.Traverses.Index())
        {
            Add(
                $"Traverse {index + 1}",
                ("kind", traverse.Kind),
                ("location", traverse.Location),
                ("points", string.Join(' ', traverse.Points))
            );
        }

        data.Sheets.ForEach(sheet => Add($"Run sheet {sheet.Name}", ($"SHA-256 {sheet.Hash}", "kept")));
        data.Logs.ForEach(log =>
            Add($"Log {log.File.Name}, SHA-256 {log.File.Hash}", ("minutes added to its clock", log.ClockMinutes))
        );
        foreach (var one in data.Measurements)
        {
            Add(
                one.Title,
                ("in the test", true),
                ("source", one.Source),
                ("analyzer's log", one.ReferenceLog),
                ("CEMS's log", one.MonitorLog),
                ("molecular weight", one.MolecularWeight)
            );
            if (one.Audit is { } audit)
            {
                var monitor = monitors.FirstOrDefault(known => known.Id == audit.MonitorId)?.Name;
                Add(
                    one.Title,
                    ("monitor", monitor),
                    ("specification", audit.Specification),
                    ("edition", audit.Edition),
                    ("standard", audit.Standard),
                    ("permit's limit", audit.LimitPercent),
                    ("mean velocity", audit.MeanVelocityFps),
                    ("default bias factor", audit.UseDefaultBiasFactor),
                    ("reference from gases", audit.ReferenceFromGases)
                );
            }

            if (one.Calibration is { } gases)
            {
                Add(
                    one.Title,
                    ("upscale gas", gases.UpscaleIsHigh ? "high" : "mid"),
                    ("dilution system", gases.Dilution)
                );
                foreach (var (level, gas) in gases.Levels)
                {
                    Add(
                        $"{one.Title}, {level} gas",
                        ("cylinder", gas.Id),
                        ("certified", gas.Certified),
                        ("direct response", gas.Direct)
                    );
                }
            }

            foreach (var (index, limit) in one.Limits.Index())
            {
                Add(
                    $"{one.Title}, limit {index + 1}",
                    ("value", limit.Value),
                    ("unit", limit.Unit),
                    ("source", limit.Citation)
                );
            }

            foreach (var run in one.Runs)
            {
                var name = $"{one.Title}, run {run.Number}";
                Add(
                    name,
                    ("start", run.Start),
                    ("end", run.End),
                    ("load", run.Load),
                    ("reference", run.Reference),
                    ("CEMS", run.Monitor),
                    ("used", run.Used),
                    ("note", run.Note)
                );
                Add(
                    name,
                    ("low before", run.LowBefore),
                    ("low after", run.LowAfter),
                    ("upscale before", run.UpscaleBefore),
                    ("upscale after", run.UpscaleAfter)
                );
            }
        }

        return cells;
    }
}
