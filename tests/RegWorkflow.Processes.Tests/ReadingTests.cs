using static RegWorkflow.Processes.Tests.Sample;

namespace RegWorkflow.Processes.Tests;

public sealed class ReadingTests
{
    private const string Part = "facts: { a: { label: A, type: date, required: true }, b: { label: B } }\n";

    [Theory]
    [InlineData("fact: {}", "line 6: Unknown key “fact”")]
    [InlineData("modules: other", "line 6: Unknown module “other”")]
    [InlineData("include: missing", "line 6: There is no parts/missing.yaml")]
    [InlineData("facts:\n  a: { label: A, type: colour }", "line 7: Unknown type “colour”")]
    [InlineData("facts:\n  a: { label: A }\n  a: { label: B }", "line 8: Duplicate key")]
    [InlineData("facts:\n  a: { label: A, type: date, default: never }", "line 7: “never” is not a date")]
    [InlineData("facts:\n  a: { label: A, when: b }", "line 7: Unknown fact “b”")]
    [InlineData("facts: &x {}\nforms: *x", "line 7: Aliases")]
    [InlineData("facts: [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[]]]]]]]]]]]]]]]]]]]]]]]]]]]]]]", "nesting past 24 levels")]
    [InlineData("facts:\n\ta: 1", "line 7")]
    [InlineData(
        "tracks:\n  t: { title: T, done: Done, steps: { s: { title: S, from: Nowhere, to: Done } } }",
        "line 7: Unknown state “Nowhere”"
    )]
    [InlineData(
        OneStep + "deadlines:\n  d: { title: D, citation: C, due: { deadline: d }, metBy: do }",
        "line 8: Unknown earlier deadline “d”"
    )]
    [InlineData("include: part\nomit: facts.c", "line 7: Unknown entry of a part “facts.c”")]
    [InlineData("include: part\namend:\n  facts.a: { lable: A }", "sample.yaml, line 8: Unknown key “lable”")]
    public void A_mistake_is_refused_with_its_line(string body, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<ProcessException>(() => Read(body, Part)).Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_parts_entry_can_be_amended_or_left_out()
    {
        var fact = Assert.Single(
            Read("include: part\nomit: facts.b\namend: { facts.a: { required: false, help: Later. } }", Part).Facts
        );
        Assert.Equal(("A", FieldTypes.Date, false, "Later."), (fact.Label, fact.Type, fact.Required, fact.Help));
    }

    [Fact]
    public void A_file_of_the_facilitys_own_goes_before_the_built_in_one_and_may_not_open_what_does_not_exist()
    {
        var own = Directory.CreateTempSubdirectory("regworkflow-");
        try
        {
            var path = Path.Combine(own.FullName, "tune-up.yaml");
            File.WriteAllText(
                path,
                "\uFEFF"
                    + (
                        Heading.Replace("id: sample", "id: tune-up", StringComparison.Ordinal) + OneStep
                    ).ReplaceLineEndings("\r\n")
            );
            Assert.Equal("Sample", Folders().ReadAll().Single(process => process.Id == "tune-up").Title);

            File.WriteAllText(
                path,
                File.ReadAllText(path)
                    .Replace(
                        "to: Done",
                        "to: Done, opens: { process: rata, with: { day: $date } }",
                        StringComparison.Ordinal
                    )
            );
            Assert.StartsWith(
                "tune-up.yaml, line 6: rata has no fact “day”",
                Assert.Throws<ProcessException>(() => Folders().ReadAll()).Message,
                StringComparison.Ordinal
            );
        }
        finally
        {
            own.Delete(recursive: true);
        }

        WorkflowFolders Folders() => new(new ProcessReader(), own.FullName, WorkflowFolders.BuiltIn);
    }

    [Theory]
    [InlineData(FieldTypes.Date, "5/8/2027", "2027-05-08")]
    [InlineData(FieldTypes.Date, " May 8, 2027 ", "2027-05-08")]
    [InlineData(FieldTypes.Date, "2027-02-29", null)]
    [InlineData(FieldTypes.Date, "13/5/2027", null)]
    [InlineData(FieldTypes.Date, "0027-05-08", null)]
    [InlineData(FieldTypes.Quarter, "q1 2027", "2027Q1")]
    [InlineData(FieldTypes.Quarter, "2027Q5", null)]
    [InlineData(FieldTypes.Number, "1,250.5", "1250.5")]
    [InlineData(FieldTypes.Number, "1,5", null)]
    [InlineData(FieldTypes.Number, "NaN", null)]
    [InlineData(FieldTypes.WholeNumber, "2.5", null)]
    [InlineData(FieldTypes.YesNo, "Yes", "true")]
    [InlineData(FieldTypes.YesNo, "maybe", null)]
    public void A_typed_value_is_read_or_refused_but_never_guessed(string type, string typed, string? stored) =>
        Assert.Equal(
            stored,
            FieldReader
                .Read(
                    new()
                    {
                        Id = "a",
                        Label = "A",
                        Type = type,
                    },
                    typed
                )
                .Value
        );
}
