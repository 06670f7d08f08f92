using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Tests.Calculators;

public sealed class CaseCalculationTests : IAsyncLifetime
{
    private const string Workflow = """
        id: checks
        version: 1
        title: Checks
        citation: Permit condition 3
        summary: Audit the monitors.
        group: Other
        modules: calculations
        facts:
          quarter: { label: Quarter, type: quarter, required: true }
          section: { label: Section, default: data-assessment }
        tracks:
          report:
            title: Report
            start: Open
            done: Filed
            steps:
              send: { title: File the report, recorded: Report filed, from: Open, to: Filed, sends: report }
        forms:
          results:
            title: Results
            fields:
              due: { label: Audit due, type: choice, options: [gas, none], default: gas }
              cga: { label: Gas audit, type: calculation, of: cylinder-gas-audit, required: false, when: { due: gas } }
              rata: { label: RATA, type: calculation, of: rata, required: false }
              opacity: { label: Opacity audit, type: calculation, of: opacity-audit, required: false }
              period: { label: Test period, type: calculation, of: opacity-test-period, required: false }
        documents:
          report: { title: Report, citation: Permit condition 3, template: checks, layout: report, needs: results }
        """;

    private const string Template = """
        <summary><p>All passed: {{ calculations.results.cga.passed }}. Any failed: {{ calculations.failed }}.</p><section name="calculation-summary" /></summary>
        <section name="{{ facts.section }}" />
        """;

    private TestApp _app = null!;
    private TestPlant _plant = null!;
    private CemsMonitor _nox = null!;
    private CaseFlow _flow = null!;

    public async ValueTask InitializeAsync()
    {
        _app = await TestApp.StartAsync();
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(_app.Folder.Workflows).FullName, "checks.yaml"),
            Workflow
        );
        await File.WriteAllTextAsync(
            Path.Combine(Directory.CreateDirectory(_app.Folder.Templates).FullName, "checks.liquid"),
            Template
        );
        await _app.RestartAsync();
        _plant = await TestPlant.AddAsync(_app);
        _nox = await AddMonitorAsync(_plant, Pollutants.NOx, "PS-2", 200);
        await AddMonitorAsync(_plant, Pollutants.O2, "PS-3", 25);
        await AddMonitorAsync(_plant, Pollutants.Opacity, "PS-1", 100);
        _flow = await CaseFlow.OpenAsync(_app, _plant, "checks", ("quarter", "2026Q4"));
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    [Fact]
    public async Task A_failed_audit_puts_its_monitor_out_of_control_until_the_repeat_and_both_are_reported()
    {
        var failed = Audit("11/10/2026", "2:30 PM", "60 60 60");
        await SaveAsync("cga", failed);
        Assert.Equal(new Period(new(2026, 11, 10, 14, 30, 0), new(2027, 1, 1)), (await OutOfControlAsync()).Single());
        Assert.Contains(await FindingsAsync(), finding =>
            finding.HoldsBack is null && finding.Text.Contains("out of control until", StringComparison.Ordinal)
        );
        Assert.Contains(
            "All passed: false. Any failed: true.",
            await _flow.DraftTextAsync("report"),
            StringComparison.Ordinal
        );

        await SaveAsync("cga", failed, Audit("11/12/2026", "0900", "51 51 51"));
        Assert.Equal(
            new Period(new(2026, 11, 10, 14, 30, 0), new(2026, 11, 12, 9, 0, 0)),
            (await OutOfControlAsync()).Single()
        );
        Assert.Empty(await FindingsAsync());

        // (60 − 50.4) / 50.4 is 19.05%, and (51 − 50.4) / 50.4 is 1.19%.
        var report = _flow.TextOf(await _flow.SendAsync("report"));
        string[] expected =
        [
            "All passed: true. Any failed: true.",
            "December 31, 2026",
            "SN-NOx",
            "Gas audit: NOx, repeat",
            "19.05%",
            "1.19%",
            "(60 − 50.4) / 50.4 × 100",
            "Out-of-control periods",
            "Failed cylinder gas audit",
        ];
        Assert.All(expected, words => Assert.Contains(words, report, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_corrected_or_cancelled_audit_leaves_no_period()
    {
        await SaveAsync("cga", Audit("11/10/2026", "14:30", "60 60 60"));
        await SaveAsync("cga", Audit("11/10/2026", "14:30", "50 50 50"));
        Assert.Empty(await OutOfControlAsync());

        await SaveAsync("cga", Audit("11/10/2026", "14:30", "60 60 60"));
        await _app.Get<CaseCorrections>().CancelAsync(_plant.Manager, _flow.Id, "Opened twice");
        Assert.Empty(await OutOfControlAsync());
    }

    [Fact]
    public async Task An_entry_cannot_put_another_facilitys_monitor_out_of_control()
    {
        _nox = await AddMonitorAsync(await TestPlant.AddAsync(_app, "Other Mill"), Pollutants.NOx, "PS-2", 200);
        await SaveAsync("cga", Audit("11/10/2026", "14:30", "60 60 60"));

        Assert.Empty(await OutOfControlAsync());
        Assert.Contains(await FindingsAsync(), finding =>
            finding.Text.Contains("none of the device's monitors", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData("", "51 51 51", "NOx: Time completed")]
    [InlineData("9:00", "51 51", "NOx: Audit gases, row 1, Three responses: needs exactly 3")]
    public async Task An_incomplete_entry_is_kept_and_holds_the_report_back(string time, string responses, string words)
    {
        await SaveAsync("cga", Audit("11/10/2026", time, responses));

        Assert.Contains(
            words,
            (await Assert.ThrowsAsync<RefusedException>(() => _flow.SignAsync("report"))).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(responses, (await _flow.GetAsync()).Form("results")!.Values["cga"], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("{")]
    [InlineData("[null]")]
    [InlineData("""[{"input": {"span": "1", "span": "2"}}]""")]
    [InlineData("""[{"input": {"span": [1], "points": {"a": 2}}}]""")]
    public async Task A_value_of_another_shape_is_a_problem_of_the_field(string value)
    {
        await _flow.TypeAsync("results", ("cga", value));

        Assert.Equal("report", Assert.Single(await FindingsAsync()).HoldsBack);
    }

    [Fact]
    public async Task An_expired_gas_and_a_day_outside_the_quarter_are_flagged()
    {
        var audit = Audit("9/30/2026", "9:00", "51 51 51");
        audit.Input["points"]![0]!["expires"] = "9/29/2026";
        audit.Input["points"]![1]!["expires"] = "9/30/2026";
        await SaveAsync("cga", audit);

        Assert.Equal(
            [
                "Gas audit: NOx: September 30, 2026 is not in this case's quarter.",
                "Gas audit: NOx: The gas of 50.4 expired on September 29, 2026, before the audit.",
            ],
            (await FindingsAsync()).Select(finding => finding.Text)
        );
    }

    [Fact]
    public async Task An_entry_starts_from_the_monitor_and_its_last_gases_but_with_no_readings()
    {
        await _app.AddAsync(
            new EmissionLimit
            {
                FacilityId = _plant.Id,
                DeviceId = _plant.Boiler.Id,
                Pollutant = Pollutants.NOx,
                Value = 0.15,
                Unit = LimitUnit.PoundsPerMMBtu,
            }
        );
        await SaveAsync("cga", Audit("11/10/2026", "9:00", "51 51 51"));
        _flow = await CaseFlow.OpenAsync(_app, _plant, "checks", ("quarter", "2027Q1"));

        Assert.Equal(
            [
                """{"points":[{"certified":"50.4"},{"certified":"110.6"}],"span":"200"}""",
                """{"span":"25","diluent":"true"}""",
            ],
            (await StartsAsync("cga")).Select(entry => entry.Input.ToJsonString())
        );
        Assert.Equal(
            """{"specification":"PS-2","standard":"0.15","pollutant":"NOx","unit":"lb/MMBtu"}""",
            (await StartsAsync("rata"))[0].Input.ToJsonString()
        );
        var field = (await _flow.GetAsync()).Process.Form("results").Field("cga");
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            _app.Get<EntryStarts>().ListAsync(_plant.Contractor, _flow.Id, field)
        );
    }

    [Theory]
    [InlineData("opacity-audit", "opacity", "opacity-audit", "Performance audit results", "Er = |dm| + |CC|")]
    [InlineData(
        "performance-test",
        "period",
        "opacity-test-period",
        "Statements",
        "3/2/2026 to 3/9/2026 met the specification"
    )]
    public async Task Opacity_reports_name_the_monitor_and_show_the_working(
        string section,
        string field,
        string name,
        string heading,
        string words
    )
    {
        await _flow.ChangeFactsAsync(("section", section));
        var monitor = (await StartsAsync(field)).Single().MonitorId;
        await SaveAsync(
            field,
            new CalculationEntry
            {
                MonitorId = monitor,
                Date = "11/10/2026",
                Time = "9:00",
                Input = TypedInput.From(CalculationCatalog.Find(name)!.Example),
            }
        );

        var report = await _flow.DraftTextAsync("report");
        Assert.All([heading, words, "SN-Opacity"], expected =>
            Assert.Contains(expected, report, StringComparison.Ordinal)
        );
        Assert.DoesNotContain("SN-NOx", report, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_verdict_counts_while_a_default_shows_its_field_and_not_once_an_answer_hides_it()
    {
        await SaveAsync("cga", Audit("11/10/2026", "2:30 PM", "60 60 60"));
        Assert.Contains("Any failed: true.", await _flow.DraftTextAsync("report"), StringComparison.Ordinal);

        await _flow.TypeAsync("results", ("due", "none"));
        Assert.Contains("Any failed: false.", await _flow.DraftTextAsync("report"), StringComparison.Ordinal);
    }

    private CalculationEntry Audit(string date, string time, string responses)
    {
        var input = TypedInput.From(CalculationCatalog.Find("cylinder-gas-audit")!.Example);
        input["points"]![0]!["responses"] = responses;
        return new()
        {
            Name = _nox.Name,
            MonitorId = _nox.Id,
            Date = date,
            Time = time,
            Input = input,
        };
    }

    private Task<CemsMonitor> AddMonitorAsync(TestPlant plant, string parameter, string specification, double span) =>
        _app.AddAsync(
            new CemsMonitor
            {
                FacilityId = plant.Id,
                DeviceId = plant.Boiler.Id,
                Name = parameter,
                Parameter = parameter,
                Specification = specification,
                Span = span,
                SerialNumber = $"SN-{parameter}",
            }
        );

    private Task SaveAsync(string field, params CalculationEntry[] entries) =>
        _flow.TypeAsync("results", (field, CalculationEntry.Write(entries)));

    private async Task<IReadOnlyList<Finding>> FindingsAsync() => (await _flow.ViewAsync()).Findings;

    private async Task<IReadOnlyList<CalculationEntry>> StartsAsync(string field) =>
        await _app.Get<EntryStarts>()
            .ListAsync(_plant.Manager, _flow.Id, (await _flow.GetAsync()).Process.Form("results").Field(field));

    private async Task<IEnumerable<Period>> OutOfControlAsync()
    {
        await using var db = _app.Read();
        var (records, _) = await _app.Get<QuarterReducer>().OpenAsync(db, _nox.DeviceId);
        return records
            .Monitors.SelectMany(monitor => monitor.OutOfControl(new CalendarQuarter(2026, 4).Period))
            .Select(found => found.Period);
    }
}
