using System.Text.Json.Nodes;
using RegWorkflow.Application.Calculators;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Duties;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Tests.Testing;
using RegWorkflow.Application.Tests.Workflows;
using static RegWorkflow.Application.Tests.Duties.DutyTesting;

namespace RegWorkflow.Application.Tests.Duties;

/// <summary>Duties that follow from how a case came out. Today is 4 January 2027.</summary>
public sealed class OutcomeDutyTests : DutyPlant
{
    private const string Certification = "cems-certification";

    private SampleValues Samples => new(App, Plant);

    [Fact]
    public async Task A_failed_certification_is_repeated_by_the_same_date_and_only_a_passed_one_starts_the_audits()
    {
        var (first, _) = await CertifyingAsync(Pollutants.Opacity, Uncertified.Opacity);

        // PS-1 allows the recorded average to differ by 2% opacity.
        var averaging = JsonNode.Parse(
            """{"attenuators":[{"opacity":10,"recorded":13},{"opacity":25,"recorded":25},{"opacity":45,"recorded":45}]}"""
        );
        await first.TypeAsync("tests", ("averaging", CalculationEntry.Write([Samples.Entry(averaging!.AsObject())])));
        await Samples.StepAsync(first, "conduct-test", ("testStart", "2027-01-04"), ("testEnd", "2027-01-04"));
        await App.SweepDutiesAsync(Day("2027-02-15"));

        // 90 days after the system's start-up on 4 January.
        Assert.Equal("2027-04-04", await App.DueAsync("certify"));
        Assert.Equal("", await App.DueAsync("conduct-audit") + await App.DueAsync("operating"));
        Assert.Contains("is not certified", string.Concat((await first.ViewAsync()).Findings.Select(f => f.Text)));

        // The first audit is due four months after the tests that passed.
        var repeat = new CaseFlow(App, Plant, (await App.CasesAsync(Certification)).Single(c => c.Id != first.Id).Id);
        await Samples.StepAsync(repeat, "conduct-test", ("testStart", "2027-02-15"), ("testEnd", "2027-02-15"));
        Assert.Equal(("", "2027-06-15"), (await App.DueAsync("certify"), await App.DueAsync("conduct-audit")));
    }

    [Fact]
    public async Task A_failed_RATA_leaves_a_system_uncertified_unless_its_figures_were_a_slip()
    {
        var (flow, monitor) = await CertifyingAsync(Pollutants.NOx, Uncertified.Gas);
        var test = new TestCase(App, Plant, flow, monitor);
        await Samples.StepAsync(flow, "conduct-test", ("testStart", "2027-01-04"), ("testEnd", "2027-01-04"));

        // (22 + 2.306 / 3) / 80 is 28%, over the 20% of PS-2.
        await test.PasteAsync(TestCase.NineRuns(reference: 80));
        await App.SweepDutiesAsync(Day("2027-02-15"));
        Assert.Equal(("2027-04-04", ""), (await App.DueAsync("certify"), await App.DueAsync("conduct-audit")));

        await test.PasteAsync(TestCase.NineRuns());
        Assert.Equal(("", "2027-05-04"), (await App.DueAsync("certify"), await App.DueAsync("conduct-audit")));
        Assert.Single(await App.CasesAsync(Certification, CaseStatus.Cancelled));
    }

    [Fact]
    public async Task A_failed_certification_opens_no_audit_only_to_cancel_it()
    {
        var (flow, monitor) = await CertifyingAsync(Pollutants.NOx, Uncertified.Gas);
        await new TestCase(App, Plant, flow, monitor).PasteAsync(TestCase.NineRuns(reference: 80));
        await App.SweepDutiesAsync(Day("2027-03-15"));

        await Samples.StepAsync(flow, "conduct-test", ("testStart", "2027-03-15"), ("testEnd", "2027-03-15"));

        Assert.Empty(await App.CasesAsync("quarterly-audit"));
        Assert.Empty(await App.CasesAsync("quarterly-report"));
    }

    [Fact]
    public async Task An_approved_balance_period_opens_its_balances_until_the_approval_is_voided()
    {
        await App.AnswerAsync(Plant, a =>
            (a.VocControl, a.LastVocTest) = (VocControl.SolventRecovery, Day("2026-06-01"))
        );
        var request = await CaseFlow.OpenAsync(
            App,
            Plant,
            "solvent-recovery",
            ("periodEnd", "2027-01-03"),
            ("otherPeriod", "true")
        );
        await request.TypeAsync("request", ("days", "7"));
        await Samples.FillAsync(request);
        await request.StepAsync("demonstrate");
        await request.SendAsync("request");
        Assert.Equal("", await App.DueAsync("demonstration"));

        // The first period ends on 11 January, and its demonstration is due 72 hours later.
        await request.StepAsync("approved");
        Assert.Equal("2027-01-14", await App.DueAsync("demonstration"));

        var approval = (await request.GetAsync()).Taken("approved").Single();
        await App.Get<CaseCorrections>().VoidAsync(Plant.Manager, request.Id, approval.Id, "It was another letter.");
        Assert.Equal("", await App.DueAsync("demonstration"));
    }

    private async Task<(CaseFlow, CemsMonitor)> CertifyingAsync(string parameter, Uncertified system)
    {
        var monitor = await SampleValues.AddMonitorAsync(App, Plant.Boiler, parameter);
        await App.AnswerAsync(Plant, a => (a.Uncertified, a.InstallationOn) = (system, Day("2027-01-04")));
        var flow = await App.OpenCaseAsync(Plant, Certification);
        await flow.StepAsync("start-measuring");
        return (flow, monitor);
    }
}
