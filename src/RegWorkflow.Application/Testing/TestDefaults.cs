using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.GasMonitors;
using RegWorkflow.Calculations.StackTests;
using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Application.Testing;

/// <summary>What the facility's description and the test's plan already say, so that nobody types it again.</summary>
public sealed record TestDefaults(
    TestKind Kind,
    DateOnly Day,
    IReadOnlyList<string> Planned,
    Device Device,
    IReadOnlyList<EmissionLimit> Limits,
    IReadOnlyList<CemsMonitor> Monitors
)
{
    private const int StackTestRuns = 3;

    internal static TestDefaults Of(CaseRecord record) =>
        new(
            record.Process.Modules.Contains(RataModule.Id) ? TestKind.Rata : TestKind.StackTest,
            record.Facts.Date(TestFacts.Start) ?? record.Today,
            record.Facts.List(TestFacts.Pollutants),
            record.Device ?? new() { FacilityId = record.Facility.Id },
            record.Setting.Limits,
            record.Setting.Monitors
        );

    /// <summary>A parameter that is ready for its values, in the runs that the test already has.</summary>
    public Measurement Add(TestData data, string parameter, string? unit = null)
    {
        var schedule = data.Measurements.FirstOrDefault()?.Runs
            ?? [.. Numbered(Kind == TestKind.Rata ? Rata.FewestRuns : StackTestRuns)];
        var measurement = new Measurement { Parameter = parameter, Runs = [.. schedule.Select(run => run.Blank())] };
        var monitor = Kind == TestKind.Rata ? MonitorOf(parameter, unit) : null;
        measurement.Unit = unit ?? (monitor is null ? null : UnitOf(monitor)) ?? TestUnits.Of(parameter)[0];
        if (Kind == TestKind.Rata)
        {
            measurement.Audit = AuditOf(measurement);
        }
        else
        {
            measurement.Limits = LimitsOf(parameter);
        }

        data.Measurements.Add(measurement);
        return measurement;
    }

    /// <summary>As <see cref="Add"/>, with a label that tells it from one of the same parameter and unit.</summary>
    public Measurement AddAnother(TestData data, string parameter)
    {
        var added = Add(data, parameter);
        var alike = data.Measurements.Count(other => other.Parameter == parameter && other.Unit == added.Unit);
        added.Label = alike > 1 ? $"set {alike}" : "";
        return added;
    }

    /// <summary>A standard is a number in the old unit, so it is looked up again.</summary>
    public void ChangeUnit(Measurement measurement, string unit)
    {
        measurement.Unit = unit;
        if (measurement.Audit is { } audit)
        {
            audit.Standard = AuditOf(measurement).Standard;
            audit.ReferenceFromGases &= !TestUnits.IsConcentration(unit);
        }
    }

    /// <summary>The limits that the facility marks for stack tests, or failing those, all that a test can show.</summary>
    public List<TestLimit> LimitsOf(string parameter)
    {
        var limits = Limits.Where(limit => limit.Pollutant == parameter && TestUnits.Of(limit) is not null).ToList();
        return
        [
            .. limits
                .Where(limit =>
                    limit.Averaging == Averaging.StackTest
                    || limits.TrueForAll(other => other.Averaging != Averaging.StackTest)
                )
                .Select(limit => new TestLimit
                {
                    Value = limit.Value,
                    Unit = TestUnits.Of(limit)!,
                    Citation = limit.Citation,
                }),
        ];
    }

    public RataTerms AuditOf(Measurement measurement)
    {
        var monitor = MonitorOf(measurement.Parameter, measurement.Unit);
        var standards = Limits
            .Where(limit => limit.Pollutant == measurement.Parameter && TestUnits.Of(limit) == measurement.Unit)
            .ToList();
        return new()
        {
            MonitorId = monitor?.Id,
            Specification =
                monitor is { IsPart75: true } ? Specification.Part75
                : Enum.TryParse<Specification>(
                    monitor?.Specification.Replace("-", "", StringComparison.Ordinal),
                    ignoreCase: true,
                    out var named
                )
                    ? named
                : SpecificationOf(measurement),
            Standard = standards.Count == 1 ? standards[0].Value : null,
        };
    }

    internal TestData NewData(Guid caseId)
    {
        var data = new TestData
        {
            Id = caseId,
            Kind = Kind,
            Conditions = new()
            {
                Capacity = Device.RatedCapacity,
                LoadUnit = Device.CapacityUnit,
                LoadCondition = Kind == TestKind.Rata ? LoadCondition.Rata : LoadCondition.Capacity,
                Fuel = Device.OnlyFuel(),
            },
        };
        var audited = Monitors
            .Where(monitor => monitor.Parameter is not (Pollutants.Opacity or "Fuel flow"))
            .OrderBy(monitor => Pollutants.Monitored.ToList().IndexOf(monitor.Parameter));
        var parameters =
            Kind == TestKind.Rata
                ? audited.Select(monitor => (monitor.Parameter, UnitOf(monitor)))
                : Planned.Select(pollutant => (pollutant, (string?)null));
        foreach (var (parameter, unit) in parameters.Distinct())
        {
            Add(data, parameter, unit);
        }

        if (data.Measurements.Exists(one => one.IsInstrumental && one.Limits.Exists(limit => limit.Unit != one.Unit)))
        {
            Add(data, Pollutants.O2);
        }

        return data;
    }

    private static IEnumerable<TestRun> Numbered(int count) =>
        Enumerable.Range(1, count).Select(number => new TestRun { Number = number });

    internal static string? UnitOf(CemsMonitor monitor) => ColumnMeaning.Of($"({monitor.Unit})").Unit;

    private static Specification SpecificationOf(Measurement measurement) =>
        measurement switch
        {
            { Unit: TestUnits.LbPerHour } or { Parameter: Pollutants.Flow } => Specification.Ps6,
            { Parameter: Pollutants.O2 or Pollutants.CO2 } => Specification.Ps3,
            { Parameter: Pollutants.CO } => Specification.Ps4,
            { Parameter: Pollutants.Moisture } => Specification.Part75,
            { Parameter: "TRS" } => Specification.Ps5,
            { Parameter: "H2S" } => Specification.Ps7,
            _ => Specification.Ps2,
        };

    private CemsMonitor? MonitorOf(string parameter, string? unit) =>
        Monitors
            .Where(monitor => monitor.Parameter == parameter)
            .OrderByDescending(monitor => UnitOf(monitor) == unit)
            .FirstOrDefault();
}
