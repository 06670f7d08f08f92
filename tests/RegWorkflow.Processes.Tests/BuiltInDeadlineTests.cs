using static RegWorkflow.Processes.Tests.Sample;

namespace RegWorkflow.Processes.Tests;

/// <summary>Each period of Env-A 800, counted on a calendar from the rule's words. A dash means that there is no such date.</summary>
public sealed class BuiltInDeadlineTests
{
    [Theory]
    [InlineData(
        "visible-emissions-test",
        "startup=2027-01-01 testStart=2027-03-10",
        "conduct-test=06-30 test-notice=03-03 summary-report=05-09"
    )]
    [InlineData(
        "visible-emissions-test",
        "startup=2027-01-01 maxProduction=2027-04-30",
        "conduct-test=06-29 schedule-test=06-22 test-notice=-"
    )]
    [InlineData("nox-ract-initial-test", "becameSubject=2027-01-01", "conduct-test=05-01 schedule-test=04-01")]
    [InlineData("nox-ract-initial-test", "startup=2027-01-01 maxProduction=2027-05-02", "conduct-test=06-30")]
    [InlineData("nox-ract-periodic-test", "lastTest=2024-02-29", "conduct-test=02-28")]
    [InlineData("nox-ract-periodic-test", "lastTest=2024-04-01 countByQuarters=true", "conduct-test=06-30")]
    [InlineData("tune-up", "lastTuneUp=2026-08-31 intervalMonths=6", "tune-up=02-28")]
    [InlineData("voc-initial-test", "becameSubject=2027-01-01 controlStartup=2027-04-30", "conduct-test=06-30")]
    [InlineData("voc-initial-test", "becameSubject=2027-01-01 controlStartup=2027-05-02", "conduct-test=07-01")]
    [InlineData("voc-periodic-test", "lastTest=2022-05-05", "conduct-test=05-05 verify-performance=-")]
    [InlineData(
        "voc-periodic-test",
        "lastTest=2022-05-05 option=verification",
        "conduct-test=- verify-performance=05-05"
    )]
    [InlineData(
        "voc-periodic-test",
        "lastTest=2020-05-05 option=verification lastVerification=2026-07-01",
        "verify-performance=09-30"
    )]
    [InlineData("voc-periodic-test", "lastTest=2020-05-05 failedVerification=2027-03-01", "conduct-test=04-30")]
    [InlineData("tank-inspection", "lastInspection=2026-09-15", "inspect=03-15")]
    [InlineData("tank-inspection", "lastInspection=2026-09-15 inspection=gaps", "inspect=09-15")]
    [InlineData("capture-efficiency-test", "testStart=2027-03-31", "test-notice=03-01 test-report=05-30")]
    [InlineData(
        "solvent-recovery",
        "periodEnd=2027-03-01 shortfallFound=2027-03-02 agencyReceived=2027-04-01",
        "demonstration=03-04 shortfall-report=03-09 agency-decision=05-31 test-notice=-"
    )]
    [InlineData(
        "monitoring-plan",
        "installation=2027-06-30 agencyReceived=2027-03-01",
        "submit-plan=04-01 agency-decision=03-31"
    )]
    [InlineData("monitoring-plan-change", "agencyReceived=2027-03-01 cause=replacement", "agency-decision=-")]
    [InlineData(
        "component-replacement",
        "replaced=2027-07-02 planChanged=true",
        "notify-agency=07-06 audit=07-07 plan-revision=08-01 rata=09-30 zero-alignment=-"
    )]
    [InlineData(
        "component-replacement",
        "replaced=2027-07-02 system=opacity replacedOrMoved=true part75=true part75Due=2027-07-20",
        "audit=- rata=- zero-alignment=08-31 recertification=07-20"
    )]
    [InlineData(
        "component-replacement",
        "replaced=2027-07-02 effects=none planChanged=true",
        "notify-agency=- audit=- plan-revision=- rata=-"
    )]
    [InlineData(
        "cems-certification",
        "deviceStartup=2027-01-01 testStart=2027-03-31",
        "operating=03-02 certify=06-30 test-notice=03-01 pre-test-meeting=03-16 test-report=05-15 file-qa-plan=05-15 pre-test-notice=-"
    )]
    [InlineData(
        "cems-certification",
        "installed=2027-01-01 cemsStartup=2027-01-10 testStart=2027-03-31 system=opacity",
        "operating=01-31 certify=04-10 pre-test-protocol=- pre-test-meeting=-"
    )]
    [InlineData("qa-plan-annual", "year=2027", "submit-or-certify=04-15")]
    [InlineData("qa-plan-revision", "requested=2027-03-01", "submit-revision=04-15")]
    [InlineData(
        "quarterly-audit",
        "quarter=2027Q2 previousAudit=2027-02-28 auditDate=2027-05-15",
        "conduct-audit=06-28 audit-notice=05-01 audit-report=07-30 schedule-audit=-"
    )]
    [InlineData(
        "quarterly-audit",
        "quarter=2027Q2 previousAudit=2027-03-01 audit=rata",
        "conduct-audit=06-30 schedule-audit=05-31"
    )]
    [InlineData(
        "quarterly-audit",
        "quarter=2027Q2 previousAudit=2027-01-05 federalFrequency=true federalDue=2027-07-07",
        "conduct-audit=07-07"
    )]
    [InlineData("alternate-method", "agencyReceived=2027-03-01 sent=2027-02-20", "agency-decision=04-30")]
    [InlineData("alternate-method", "agencyReceived=2027-03-01 federalStandard=true", "agency-decision=-")]
    public void The_dates_of_2027_follow_the_rule(string process, string facts, string expected)
    {
        var dates = BuiltIn
            .Read(process)
            .DeadlinesOf(facts)
            .ToDictionary(d => d.Id, d => d.Due.Iso().Replace("2027-", "", StringComparison.Ordinal));
        var ids = expected.Split(' ').Select(pair => pair.Split('=')[0]);
        Assert.Equal(expected, string.Join(' ', ids.Select(id => $"{id}={dates.GetValueOrDefault(id, "-")}")));
    }
}
