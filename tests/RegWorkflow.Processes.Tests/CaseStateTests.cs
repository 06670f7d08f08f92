using static RegWorkflow.Processes.Tests.Sample;

namespace RegWorkflow.Processes.Tests;

public sealed class CaseStateTests
{
    private static readonly ProcessDefinition Process = Read(
        """
        facts:
          day: { label: Day, type: date, default: 2027-05-08 }
          skipTest: { label: Skip the test, type: yes-no }
        deadlines:
          report: { title: Report, citation: C, due: { days: 10, after: day }, metBy: send, reopenedBy: reject }
          test: { title: Test, citation: C, when: { skipTest: false }, due: day, metBy: test }
        tracks:
          report:
            title: Report
            start: Open
            done: Sent
            steps:
              send: { title: Send, from: Open, to: Sent, after: test }
              reject: { title: Reject, by: agency, from: Sent, to: Open }
              drop: { title: Drop, optional: true, ends: true }
          test:
            title: Test
            when: { skipTest: false }
            done: Done
            steps:
              test: { title: Run the test, from: Not started, to: Done }
        """
    );

    [Theory]
    [InlineData("", "test", false)]
    [InlineData("test", "send", false)]
    [InlineData("skipTest", "send", false)]
    [InlineData("test send", null, true)]
    [InlineData("test send reject", "send", false)]
    [InlineData("send", "test", false)] // the test was voided after the report went
    [InlineData("drop", null, true)]
    public void The_history_decides_the_next_step_and_the_end(string history, string? next, bool complete)
    {
        var state = After(history);
        var deadlines = Schedule.Of(state.Facts, WorkingDays.Standard);
        Assert.Equal((next, complete), (state.NextStep(deadlines)?.Id, state.IsComplete(deadlines)));
    }

    [Fact]
    public void A_step_that_is_not_open_says_why()
    {
        Assert.Contains(
            "First: Run the test",
            Assert.Throws<ProcessException>(() => After("").RequireOpen("send")).Message,
            StringComparison.Ordinal
        );
        Assert.Contains(
            "does not apply",
            Assert.Throws<ProcessException>(() => After("").RequireOpen("reject")).Message,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void A_reopened_deadline_is_met_by_the_next_step_and_not_by_the_first() =>
        Assert.Equal(Day("2027-01-04"), After("test send reject send").MetBy(Process.Deadlines[0])?.On);

    private static CaseState After(string history) =>
        new(
            Process,
            [
                .. history
                    .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(
                        (word, index) =>
                            word == "skipTest"
                                ? new Happening(
                                    Guid.NewGuid(),
                                    null,
                                    default,
                                    new Dictionary<string, string> { [word] = "true" }
                                )
                                : new(
                                    Guid.NewGuid(),
                                    word,
                                    Day("2027-01-01").AddDays(index),
                                    new Dictionary<string, string>()
                                )
                    ),
            ]
        );
}
