using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Testing.Logs;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Testing.Reports;

/// <summary>Holds a report back until it has all that Env-A 802.11(b) or (c) lists, as data or as an attachment.</summary>
internal sealed class ReportReview(CaseRecord record, LoadedTest test, LogCache logs)
{
    private TestData Data => test.Data;

    private bool IsRata => Data.Kind == TestKind.Rata;

    private List<Measurement> Measured => Data.Measurements.FindAll(measurement => measurement.HasValues);

    public IEnumerable<Finding> Findings() =>
        Measured.Count == 0
            ? [new("The test has no runs yet.", TestFacts.Report, TestRecords.Module)]
            : test
                .Results.AllProblems.Concat(Unmeasured())
                .Select(problem => new Finding(problem, TestFacts.Report, TestRecords.Module))
                .Concat(Missing())
                .Concat(Warnings().Select(warning => new Finding(warning, null, TestRecords.Module)));

    private IEnumerable<string> Unmeasured() =>
        test
            .Defaults.Planned.Where(pollutant =>
                !Data.Measurements.Exists(measurement => measurement.Parameter == pollutant)
            )
            .Select(pollutant =>
                $"{pollutant} is among the test's pollutants, but has no runs. Add them, or change the facts."
            );

    private IEnumerable<Finding> Missing()
    {
        var uncalibrated = Measured.FindAll(measurement =>
            measurement is not ({ Calibration: not null, IsInstrumental: true } or { Audit.ReferenceFromGases: true })
        );
        if (uncalibrated.Count > 0 && IsEmpty("calibrationRecords"))
        {
            yield return Attach(
                "calibrationRecords",
                $"The report needs the calibration data for {Names(uncalibrated)} (Env-A 802.11{(IsRata ? "(c)(2)" : "(b)(3)")}). Attach the tester's records, or enter the calibration with the runs."
            );
        }

        if (
            !Measured.SelectMany(measurement => measurement.Runs).Any(run => run.Load is not null)
            && IsEmpty("processConditions")
            && IsEmpty("processRecords")
        )
        {
            yield return Attach(
                "processConditions",
                $"The report needs process data (Env-A 802.11{(IsRata ? "(c)(3)" : "(b)(4)")}). Enter each run's load, or describe or attach the data."
            );
        }

        var unlogged = IsRata && IsEmpty("minuteRecords") ? Measured.FindAll(LacksMinutes) : [];
        if (unlogged.Count > 0)
        {
            yield return Attach(
                "minuteRecords",
                $"The report needs the minute data of both the reference method and the CEMS for every run of {Names(unlogged)} (Env-A 802.11(c)(4)). Attach the printouts, or upload the logs with the runs."
            );
        }
    }

    private bool LacksMinutes(Measurement measurement)
    {
        bool Covers(LogColumn? column) =>
            logs.Of(Data).Channel(Data, column) is { } channel
            && measurement
                .Runs.Where(run => (run.Reference ?? run.Monitor) is not null)
                .All(run => RunLogs.Window(Data, channel, run)?.Mean is not null);

        // Flow and moisture are measured by hand, and a rate's minutes are those of its gases.
        var byHand =
            measurement is { Parameter: Pollutants.Flow or Pollutants.Moisture } or { Audit.ReferenceFromGases: true };
        return !(byHand || Covers(measurement.ReferenceLog))
            || !(measurement.Audit is null || Covers(measurement.MonitorLog));
    }

    private IEnumerable<string> Warnings()
    {
        var first = record.Facts.Date(TestFacts.Start);
        var last = record.Facts.Date(TestFacts.End) ?? first;
        var days = Measured
            .SelectMany(measurement => measurement.Runs)
            .Select(run => run.Start)
            .OfType<DateTime>()
            .Select(DateOnly.FromDateTime);
        if (days.Where(day => day < first || day > last).Order().ToList() is [var outside, ..])
        {
            yield return $"A run is dated {outside.InWords()}, outside the test's dates, from which the report's deadline is counted. Correct the one or the other.";
        }

        if (
            Data.Conditions.Capacity is null
            && Measured.SelectMany(measurement => measurement.Runs).Any(run => run.Load is not null)
        )
        {
            yield return "The load is not checked against Env-A 802.10 yet. Enter the rated capacity in the unit of the runs' loads.";
        }

        if (IsRata && Data.Measurements.FindAll(measurement => !measurement.HasValues) is { Count: > 0 } waiting)
        {
            yield return $"The RATA has no runs of {Names(waiting)}, so its report covers only {Names(Measured)}. Enter the runs, or remove what was not audited.";
        }

        var made = Data
            .Conditions.Traverses.Where(traverse => traverse.Points.Count > 0)
            .Select(traverse => traverse.Kind)
            .ToList();
        if (IsEmpty("siteRecords") && !record.State.HasHappened(TestFacts.ReportApproved))
        {
            if (
                Measured.Exists(measurement =>
                    measurement.Parameter is not (Pollutants.Flow or Pollutants.Moisture or Pollutants.Opacity or "PM")
                ) && made.TrueForAll(kind => kind == TraverseKind.CyclonicFlow)
            )
            {
                yield return "No stratification check is entered or attached. Env-A 802.02(c) asks for one wherever a gas is measured.";
            }

            if (
                Measured.Exists(measurement => measurement.Parameter is Pollutants.Flow or "PM")
                && !made.Contains(TraverseKind.CyclonicFlow)
            )
            {
                yield return "No check for cyclonic flow is entered or attached. Env-A 802.02(d) asks for one before flow is measured.";
            }
        }

        foreach (var check in test.Results.Checks.Where(check => check.Worked.Verdict == Calculations.Verdict.Failed))
        {
            yield return check.Failure;
        }
    }

    private static string Names(List<Measurement> measurements) =>
        string.Join(", ", measurements.Select(measurement => measurement.Name).Distinct());

    private static Finding Attach(string field, string text) => new(text, TestFacts.Report, TestFacts.Report, field);

    private bool IsEmpty(string field) => string.IsNullOrEmpty(record.Form(TestFacts.Report)?[field]);
}
