using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace RegWorkflow.Calculations.Tests;

public sealed partial class CatalogTests
{
    private static readonly string[] Awkward =
    [
        "0",
        "-1",
        "1",
        "100",
        "20.9",
        "1e15",
        "-1e15",
        "1e-15",
        "1e308",
        "null",
        "\"x\"",
        "[]",
        "{}",
    ];

    public static TheoryData<string> Names => [.. CalculationCatalog.All.Select(calculation => calculation.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Every_example_is_worked_with_its_sources(string name)
    {
        var worked = Trial.Run(name);

        Assert.NotEmpty(worked.Summary);
        Assert.NotEmpty(worked.Edition);
        Assert.NotEqual(0, worked.Steps.Count + worked.Checks.Count);
        Assert.All(worked.Steps, step =>
            Assert.DoesNotContain("", new[] { step.Equation, step.Numbers, step.Citation })
        );
        Assert.DoesNotContain(
            "System.",
            JsonSerializer.Serialize(worked.Steps) + worked.Summary,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void An_awkward_value_anywhere_gives_finite_numbers_or_a_refusal_that_names_a_field(string name)
    {
        var calculation = CalculationCatalog.Find(name)!;
        var names = NamesIn(calculation.Inputs).Append("input").ToHashSet();
        var example = calculation.Example;
        foreach (var (parent, key) in Places(example, calculation.Inputs).ToList())
        {
            var before = parent[key]?.DeepClone();
            foreach (var value in Awkward)
            {
                parent[key] = JsonNode.Parse(value);
                try
                {
                    var worked = calculation.Run(example);

                    // The writer throws on a number that is not finite.
                    Assert.NotEmpty(worked.Results.Values.ToJsonString() + JsonSerializer.Serialize(worked.Checks));
                }
                catch (CalculationInputException refusal)
                {
                    Assert.Subset(names, Word().Matches(refusal.Field).Select(word => word.Value).ToHashSet());
                }
            }

            parent[key] = before;
        }
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_missing_or_unknown_field_is_refused_by_name(string name)
    {
        var required = CalculationCatalog
            .Find(name)!
            .Inputs.Where(field => field.Required)
            .Select(field => $"{field.Name}=null");

        Assert.All(required.Append("misspelled=1"), change =>
            Assert.Equal(
                change.Split('=')[0],
                Assert.Throws<CalculationInputException>(() => Trial.Run(name, change)).Field
            )
        );
    }

    [Fact]
    public void A_value_just_over_a_limit_is_shown_with_the_digits_that_tell_it_so()
    {
        var check = Trial.Run("zero-alignment", "clearPath=2.00004; simulatedZero=0").Checks.Single();

        Assert.Equal("2.00004% opacity", check.AnyOf.Single().ValueText);
    }

    [Theory]
    [InlineData("rata", "edition=1991", "1991 text (superseded)")]
    [InlineData("analyzer-run", "edition=2003; upperRangeLimit=100", "2003 proposal (never adopted)")]
    [InlineData("analyzer-run", "", "Rule in force")]
    public void A_result_names_its_edition(string name, string changes, string edition) =>
        Assert.Equal(edition, Trial.Run(name, changes).Edition);

    [Theory]
    [InlineData(
        "edition=2003; ppmDry=null; ppmWet=42; moistureFraction=0.15; dryScfh=null; heatInput=100",
        "7 13 16 11 11"
    )]
    [InlineData("edition=2003; oxygenDry=null; referenceOxygen=null; dryScfh=null; carbonDioxideDry=9", "14 8 9 10")]
    [InlineData(
        "edition=2003; ppmDry=null; ppmWet=42; oxygenDry=null; referenceOxygen=null; dryScfh=null; carbonDioxideWet=9",
        "15 8 9 10"
    )]
    public void Rates_under_the_proposal_cite_its_equations(string changes, string numbers) =>
        Assert.Equal(
            numbers.Split(' '),
            Trial.Run("emission-rate", changes).Steps.Select(step => step.Citation.Split("Eq. 7E-")[^1])
        );

    private static IEnumerable<string> NamesIn(IEnumerable<CalculationField> fields) =>
        fields.SelectMany(field => NamesIn(field.Fields).Append(field.Name));

    // Members before their parents, whose nodes are replaced by copies once they have had their turn.
    private static IEnumerable<(JsonNode Parent, string Key)> Places(
        JsonNode parent,
        IEnumerable<CalculationField> fields
    ) =>
        fields.SelectMany(field =>
            (
                (parent[field.Name] is JsonArray rows ? rows[0] : parent[field.Name]) is JsonObject members
                    ? Places(members, field.Fields)
                    : []
            ).Append((parent, field.Name))
        );

    [GeneratedRegex("[A-Za-z][A-Za-z0-9]*")]
    private static partial Regex Word();
}
