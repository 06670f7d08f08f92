namespace RegWorkflow.Application.Testing;

/// <summary>The ids in workflows/parts/pre-test.yaml, test-report.yaml and the two processes that this feature reads.</summary>
internal static class TestFacts
{
    public const string Start = "testStart";
    public const string End = "testEnd";
    public const string Pollutants = "pollutants";
    public const string Methods = "methods";
    public const string Contractor = "contractor";
    public const string Repeat = "repeat";
    public const string EarlierTest = "earlierTest";

    public const string Protocol = "protocol";
    public const string RepeatLetter = "repeat-letter";
    public const string Report = "report";

    public const string SendProtocol = "send-protocol";
    public const string HoldMeeting = "hold-meeting";
    public const string LateMeetingExplained = "late-meeting-explained";
    public const string ProposeDate = "propose-new-date";
    public const string DateApproved = "new-date-approved";
    public const string Conduct = "conduct-test";
    public const string Deviation = "deviation-on-the-day";
    public const string TwoRunsApproved = "two-runs-approved";
    public const string TrialFailed = "trial-run-failed";
    public const string Maintained = "corrective-maintenance";
    public const string ReportApproved = "report-approved";
    public const string ReportRevisionRequested = "report-revision-requested";
}
