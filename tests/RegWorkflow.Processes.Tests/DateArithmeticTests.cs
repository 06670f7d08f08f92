using CsCheck;
using static RegWorkflow.Processes.Tests.Sample;

namespace RegWorkflow.Processes.Tests;

/// <summary>The expected dates are counted day by day or month by month, apart from the library.</summary>
public sealed class DateArithmeticTests
{
    private const string Seed = "0000000000a1";
    private static readonly Gen<DateOnly> Days = Gen.Int[0, 365 * 60].Select(new DateOnly(2000, 1, 1).AddDays);

    [Fact]
    public void Months_keep_the_day_clipped_to_the_months_end()
    {
        var process = WithDue("{ months: n, after: a }");
        Gen.Select(Days, Gen.Int[0, 72])
            .Sample(
                (start, count) =>
                {
                    var index = start.Year * 12 + start.Month - 1 + count;
                    var (year, month) = (index / 12, index % 12 + 1);
                    var length =
                        month == 2 ? (year % 4 == 0 ? 29 : 28)
                        : month is 4 or 6 or 9 or 11 ? 30
                        : 31;
                    Assert.Equal(
                        new(year, month, Math.Min(start.Day, length)),
                        process.DeadlinesOf($"a={start.Iso()} n={count}")[0].Due
                    );
                },
                seed: Seed,
                iter: 2_000,
                threads: 1
            );
    }

    [Fact]
    public void Twelve_quarters_end_with_the_quarter_of_the_third_anniversary()
    {
        var process = WithDue("{ endOfQuarter: { quarters: 12, after: a } }");
        string[] ends = ["03-31", "06-30", "09-30", "12-31"];
        Days.Sample(
            start =>
                Assert.Equal(
                    $"{start.Year + 3}-{ends[(start.Month - 1) / 3]}",
                    process.DeadlinesOf($"a={start.Iso()}")[0].Due.Iso()
                ),
            seed: Seed,
            iter: 1_000,
            threads: 1
        );
    }

    [Fact]
    public void A_due_date_never_moves_and_send_by_is_the_last_working_day_on_or_before_it()
    {
        var process = WithDue("{ days: n, before: a }");
        Gen.Select(Days, Gen.Int[0, 400])
            .Sample(
                (start, count) =>
                {
                    var deadline = process.DeadlinesOf($"a={start.Iso()} n={count}")[0];
                    Assert.Equal(start.DayNumber - count, deadline.Due.DayNumber);
                    Assert.Equal(
                        Enumerable.Range(0, 7).Select(back => deadline.Due.AddDays(-back)).First(IsWorkingDay),
                        deadline.SendBy
                    );
                },
                seed: Seed,
                iter: 2_000,
                threads: 1
            );
    }

    [Fact]
    public void Working_days_skip_weekends_and_holidays()
    {
        var process = WithDue("{ workingDays: n, after: a }");
        Gen.Select(Days, Gen.Int[1, 15])
            .Sample(
                (start, count) =>
                    Assert.Equal(
                        Enumerable.Range(1, 40).Select(start.AddDays).Where(IsWorkingDay).ElementAt(count - 1),
                        process.DeadlinesOf($"a={start.Iso()} n={count}")[0].Due
                    ),
                seed: Seed,
                iter: 1_000,
                threads: 1
            );
    }

    [Fact]
    public void Every_day_of_forty_years_is_a_working_day_or_not_as_the_calendar_says() =>
        Assert.DoesNotContain(Enumerable.Range(0, 365 * 40).Select(new DateOnly(2015, 1, 1).AddDays), day =>
            WorkingDays.Standard.Includes(day) != IsWorkingDay(day)
        );

    [Theory]
    [InlineData("{ hours: 72, after: a }", "a=2027-12-30", "2028-01-02")]
    [InlineData("{ hours: 47, after: a }", "a=2027-01-01", "2027-01-02")]
    [InlineData("{ hours: 25, before: a }", "a=2027-01-03", "2027-01-01")]
    [InlineData("{ years: 5, after: a }", "a=2028-02-29", "2033-02-28")]
    [InlineData("{ day: 02-29, of: y, yearsLater: 1 }", "y=2026", "2027-02-28")]
    [InlineData("{ earliest: [a, b] }", "a=2027-05-02 b=2027-05-01", "2027-05-01")]
    [InlineData("{ latest: [a, b] }", "b=2027-05-01", "2027-05-01")]
    [InlineData("{ firstKnown: [a, b] }", "a=2027-05-02 b=2027-05-01", "2027-05-02")]
    [InlineData("{ fact: a, notBefore: b }", "a=2027-05-01 b=2027-05-02", "2027-05-02")]
    [InlineData("{ fact: a, notBefore: b }", "b=2027-05-02", null)]
    [InlineData("{ days: n, after: a }", "a=2027-05-02", null)]
    public void Each_kind_of_date_gives_its_day_or_none(string due, string facts, string? expected) =>
        Assert.Equal(expected, WithDue(due).DeadlinesOf(facts).SingleOrDefault()?.Due.Iso());

    [Fact]
    public void A_deadline_says_why_and_cites_the_rule_that_gave_its_date()
    {
        var deadline = WithDue("{ earliest: [{ days: 30, before: a }, { days: n, before: a, citation: Rule 3 }] }")
            .DeadlinesOf("a=2027-05-08 n=60")[0];
        Assert.Equal(
            "60 days before the start on May 8, 2027, which is sooner than 30 days before the start on May 8, 2027",
            deadline.Because
        );
        Assert.Equal("Rule 3", deadline.Citation);
    }

    [Theory]
    [InlineData("2027-02-03", null)]
    [InlineData("2027-02-02", "2027-02-03")]
    public void A_date_without_time_for_its_notice_gets_the_earliest_lawful_one(string planned, string? lawful) =>
        Assert.Equal(
            lawful,
            Schedule
                .FindTooClose(
                    WithDue("{ days: 30, before: a }").FactsOf($"a={planned}"),
                    WorkingDays.Standard,
                    Day("2027-01-04"),
                    []
                )
                ?.EarliestLawful.Iso()
        );

    private static bool IsWorkingDay(DateOnly day) =>
        day.DayOfWeek switch
        {
            DayOfWeek.Saturday or DayOfWeek.Sunday => false,
            DayOfWeek.Monday => !(
                IsFixed(day)
                || IsFixed(day.AddDays(-1))
                || day is { Month: 1 or 2, Day: >= 15 and <= 21 } or { Month: 5, Day: >= 25 } or { Month: 9, Day: <= 7 }
            ),
            DayOfWeek.Thursday => !(IsFixed(day) || day is { Month: 11, Day: >= 22 and <= 28 }),
            DayOfWeek.Friday => !(IsFixed(day) || IsFixed(day.AddDays(1))),
            _ => !IsFixed(day),
        };

    private static bool IsFixed(DateOnly day) => (day.Month, day.Day) is (1, 1) or (7, 4) or (11, 11) or (12, 25);
}
