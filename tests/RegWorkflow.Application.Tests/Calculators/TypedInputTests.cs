using System.Text.Json.Nodes;
using RegWorkflow.Application.Calculators;
using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Tests.Calculators;

public sealed class TypedInputTests
{
    public static TheoryData<string> Names => [.. CalculationCatalog.All.Select(calculation => calculation.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void Typed_input_gives_what_the_command_gives_and_prints_with_its_working(string name)
    {
        var calculation = CalculationCatalog.Find(name)!;
        var worked = TypedInput.Run(calculation, TypedInput.From(calculation.Example)).Worked!;

        Assert.Equal(calculation.Run(calculation.Example).Steps, worked.Steps);
        var pdf = Worksheet.Write(calculation, worked, null, "Example Manager", DateTimeOffset.UnixEpoch);
        var text = PdfText.Of(pdf);
        Assert.Contains($"Edition: {worked.Edition}", text, StringComparison.Ordinal);
        Assert.All(worked.Steps, step =>
            Assert.Contains(Figures.Significant(step.Value), text, StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(@"1,100 95\t110\r\n", 435)]
    [InlineData("100, 95; 111,", 102)]
    public void A_list_is_read_however_it_is_separated(string typed, double mean) =>
        Assert.Equal(
            mean,
            Run("emission-rate-change", $$"""{"before": "{{typed}}", "after": "1 2"}""").Worked!.Steps[0].Value
        );

    [Theory]
    [InlineData("emission-rate-change", """{"before": "100,105,110"}""", "before", "“100,105,110” is unclear")]
    [InlineData("emission-rate-change", """{"before": "1,5 2,5"}""", "before", "value 1: “1,5” is not a number")]
    [InlineData(
        "coating-voc",
        """{"coatings": [{}, {"gallons": "-4", "lbPerGallon": "3"}]}""",
        "coatings[1].gallons",
        "row 2, Volume less water and exempt compounds: cannot be negative"
    )]
    [InlineData(
        "capture-efficiency",
        """{"fugitive": "9", "liquidInput": "8"}""",
        "fugitive",
        "more than the “Liquid/gas: liquid VOC input (L)”"
    )]
    public void A_problem_is_named_as_the_form_shows_it(string name, string typed, string path, string words)
    {
        var outcome = Run(name, typed);

        Assert.Equal((path, false), (outcome.Path, outcome.IsIncomplete));
        Assert.Contains(words, outcome.Problem, StringComparison.Ordinal);
    }

    [Fact]
    public void Percent_signs_and_metric_units_are_read()
    {
        var outcome = Run("capture-efficiency", """{"fugitive": "1 kg", "captured": "9 kg", "required": "90%"}""");

        Assert.Equal(Verdict.Passed, outcome.Worked!.Verdict);
    }

    [Theory]
    [InlineData("51.2\t50.1\r\n52\t50.6\r\n")]
    [InlineData("NOx RATA\n\nReference method (ppm)\tCEMS (ppm)\n51.2\t50.1\n\t\n52\t50.6\t\t")]
    [InlineData("2026 RATA\t\nRun #\tCEMS\tRM\n1\t50.1\t51.2\n2\t50.6\t52")]
    [InlineData("Run\tTester\tPlant\n1\t51.2\t50.1\n2\t52\t50.6")]
    [InlineData("Run 1\t51.2\t50.1\nRun 2\t52\t50.6")]
    [InlineData("RM\tCEMS\r51,2\t50,1\r52\t50,6\r")]
    [InlineData("\"Reference method\n(ppm)\"\tCEMS\n51.2\t50.1\n52\t50.6")]
    public void Runs_are_pasted_alike_however_the_sheet_is_laid_out(string cells) =>
        Assert.Equal(
            ["51.2 50.1", "52 50.6"],
            Paste("rata", cells).Select(row => $"{row!["reference"]} {row["monitor"]}")
        );

    [Theory]
    [InlineData("51.20\n52", "51.20")]
    [InlineData("1,234\n52.5", "1234")]
    [InlineData("1,234\n52,5", "1.234")]
    [InlineData("5 kg\n6 kg", "5 kg")]
    [InlineData("5,5 kg\n6 kg", "5.5 kg")]
    public void A_pasted_number_keeps_its_value_and_its_unit(string cells, string typed) =>
        Assert.Equal(typed, $"{Paste("rata", cells)[0]!["reference"]}");

    [Theory]
    [InlineData("50,4\t51,2\t51,5\t51", "51.2 51.5 51")]
    [InlineData("104\t100 105 110", "100 105 110")]
    [InlineData("104\t100,105,110", "100,105,110")]
    public void A_pasted_list_is_never_taken_for_one_large_number(string cells, string typed) =>
        Assert.Equal(typed, $"{Paste("cylinder-gas-audit", cells)[0]!["responses"]}");

    [Fact]
    public void A_list_in_a_row_takes_the_cells_that_follow()
    {
        var row = Paste("cylinder-gas-audit", "50.4\t51.2\t51.5\t51\t774411").Single()!;

        Assert.Equal("51.2 51.5 51; 774411", $"{row["responses"]}; {row["cylinder"]}");
    }

    [Theory]
    [InlineData("rata", "1\t51.2\t50.1", "does not fit under “Used”")]
    [InlineData("flow-audit", "1\t2\n1\t2\t3", "row 2 has more cells")]
    [InlineData("flow-audit", "1\t2\n1\t2\n1\t2\n1\t2", "at most 3 rows")]
    [InlineData("flow-audit", "CEMS\tMethod 2\n1\t2", "not in the table's order")]
    [InlineData("flow-audit", "CEMS flow\tReference flow\n1\t2", "not in the table's order")]
    public void A_paste_that_does_not_fit_is_refused(string name, string cells, string words) =>
        Assert.Contains(
            words,
            Assert.Throws<RefusedException>(() => Paste(name, cells)).Message,
            StringComparison.Ordinal
        );

    private static Outcome Run(string name, string typed) =>
        TypedInput.Run(CalculationCatalog.Find(name)!, JsonNode.Parse(typed)!.AsObject());

    private static JsonArray Paste(string name, string cells)
    {
        JsonArray rows = [];
        TablePaste.Into(
            CalculationCatalog.Find(name)!.Inputs.First(field => field.Kind is CalculationFieldKind.Table),
            rows,
            0,
            0,
            cells
        );
        return rows;
    }
}
