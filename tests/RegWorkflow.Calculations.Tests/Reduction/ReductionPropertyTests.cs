using CsCheck;
using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class ReductionPropertyTests
{
    private const string Seed = "0000000000a1";

    private static readonly Gen<string> Letters = Gen.Select(Gen.Char["vvvvcamsb-"], Gen.Int[1, 90])
        .Array[1, 60]
        .Select(runs => string.Concat(runs.Select(run => new string(run.Item1, run.Item2))));

    private static readonly Gen<Period> Periods = Gen.Select(Gen.Int[-100, 1500], Gen.Int[1, 300], (start, length) =>
        new Period(Midnight.AddMinutes(start), Midnight.AddMinutes(start + length))
    );

    [Fact]
    public void Valid_and_operating_hours_agree_with_counting_the_minutes() => ForAll(Letters, letters =>
        {
            var hours = HourlyReduction.Of(Minutes(letters));

            Assert.Equal(
                letters.Chunk(60).Count(hour => hour.Count(letter => letter == 'v') >= 42),
                hours.Count(hour => hour.Kind == HourKind.Valid)
            );
            Assert.Equal(
                letters.Chunk(60).Count(hour => hour.Count(letter => letter != '-') >= 42),
                hours.Count(hour => hour.IsOperating)
            );
            Assert.All(hours.Chunk(24), day => Assert.True(day.Count(h => h.Kind == HourKind.Calibration) <= 1));
        });

    [Fact]
    public void What_is_not_valid_never_reaches_an_average() => ForAll(Gen.Select(Letters, Periods), data =>
        {
            var (letters, outOfControl) = data;
            bool IsValid(int minute) =>
                letters.ElementAtOrDefault(minute) == 'v' && !outOfControl.Contains(Midnight.AddMinutes(minute));
            var minutes = Minutes(letters, minute => IsValid(minute) ? 5 : 1e6, [outOfControl]);

            var averages = BlockAverages
                .OfHours(HourlyReduction.Of(minutes), 3, 2)
                .Concat(BlockAverages.OfMinutes(minutes, 6));

            Assert.All(averages, average => Assert.Equal(5, average.Value ?? 5));
        });

    [Fact]
    public void A_union_covers_the_same_minutes_with_periods_that_do_not_touch() =>
        ForAll(Periods.Array[0, 12], periods =>
        {
            var all = Between(-2, 31);

            var covered = all.RunsWhere(minute => periods.Any(p => p.Contains(all.Start.AddMinutes(minute))));

            Assert.Equal(covered, Period.Union(periods));
        });

    [Fact]
    public void The_order_of_daily_checks_does_not_matter_and_no_period_ends_on_a_failing_one() =>
        ForAll(Gen.Int[-120, 120].Array[1, 30], tenths =>
        {
            var checks = tenths.Select((drift, i) => new DailyCheck(At(i * 17), 0, drift / 10.0, 90, 90)).ToList();
            var (rule, year) = (DriftRule.Gas(2.5), Between(0, 8760));

            var found = OutOfControlPeriod.Union(rule.OutOfControl(checks), year);
            var reversed = OutOfControlPeriod.Union(rule.OutOfControl(Enumerable.Reverse(checks)), year);

            Assert.Equal(found.Select(each => each.Period), reversed.Select(each => each.Period));
            Assert.All(found.Where(each => !each.IsOpen), each =>
                Assert.InRange(checks.Single(check => check.Completed == each.Period.End).Drift, 0, 2.5)
            );
        });

    // CsCheck's own seed fixes only the first sample.
    private static void ForAll<T>(Gen<T> values, Action<T> claim)
    {
        var random = PCG.Parse(Seed);
        for (var sample = 0; sample < 100; sample++)
        {
            claim(values.Generate(random, null, out _));
        }
    }
}
