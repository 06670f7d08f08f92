using RegWorkflow.Calculations.Reduction;
using static RegWorkflow.Calculations.Tests.Reduction.Data;

namespace RegWorkflow.Calculations.Tests.Reduction;

public class SubstitutionTests
{
    [Fact]
    public void A_gap_takes_the_mean_of_as_many_hours_before_and_after()
    {
        var found = Substitution.For(Hours(99, 10, 20, null, null, 30, 60, 99), new());

        Assert.Equal([(At(3), 30.0), (At(4), 30.0)], found.Select(each => (each.Hour, each.Value!.Value)));
    }

    [Fact]
    public void A_gap_with_too_few_hours_on_one_side_stays_unknown()
    {
        var hours = Hours(10, 20, null, null, 30);

        var found = Substitution.For(hours, new());

        Assert.All(found, each => Assert.Equal((null, "Needs 2 valid hours after the gap"), (each.Value, each.Basis)));
        Assert.Equal(new(60, 0, 0, 2), MassTotal.Of(hours, found.ToDictionary(each => each.Hour)));
    }

    [Theory]
    [InlineData(110, 25)]
    [InlineData(110.1, 20)]
    public void Only_hours_at_the_same_load_stand_in(double loadBefore, double expected) =>
        Assert.Equal(
            expected,
            Substitution.For(Hours(10, 20, null, 30), new() { Load = [100, loadBefore, 100, 100] })[0].Value
        );

    [Fact]
    public void A_start_up_takes_only_the_hours_of_a_similar_one()
    {
        var hours = Hours(80, 50, 10, null, null, 10, 10);
        var plan = new SubstitutionPlan { Unsteady = [Between(3, 5)] };

        Assert.All(Substitution.For(hours, plan), each => Assert.Null(each.Value));
        Assert.Equal(
            [80, 50],
            Substitution.For(hours, plan with { SimilarPeriods = [(Between(3.2, 5), At(0))] }).Select(s => s.Value)
        );
    }

    [Fact]
    public void The_plants_Part_75_value_comes_before_an_alternative()
    {
        var hours = HourlyReduction.Of(Minutes(Runs("60s 60m"), _ => 7));

        var found = Substitution.For(hours, new() { Alternatives = [(Between(0, 2), 9)] });

        Assert.Equal(
            [(SubstitutionMethod.Part75, 7.0), (SubstitutionMethod.ApprovedAlternative, 9.0)],
            found.Select(each => (each.Method, each.Value!.Value))
        );
        Assert.Null(BlockAverages.OfHours(hours, 1, 1)[0].Value);
    }

    [Fact]
    public void Totals_count_substitutes_and_hours_too_short_to_be_operating_hours()
    {
        var hours = HourlyReduction.Of(Minutes(Runs("60v 60m 60v 15v"), _ => 40));

        var total = MassTotal.Of(hours, Substitution.For(hours, new()).ToDictionary(each => each.Hour));

        Assert.Equal(new(40 + 40 + 10, 40, 1, 0), total);
    }
}
