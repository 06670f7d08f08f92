using System.CommandLine;
using System.Text;
using System.Text.Json.Nodes;
using RegWorkflow.Calculations;

namespace RegWorkflow.Web.Commands;

internal sealed class CalcCommand : ICliCommand
{
    private const int LargestInputBytes = 16 * 1024 * 1024;

    public Command Build()
    {
        var name = new Argument<string?>("name")
        {
            Description = "The calculation. Without it, all are listed.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var file = new Argument<string?>("file")
        {
            Description = "Its input as JSON; - is standard input. Without it, the inputs and an example are shown.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("calc", "Does one of the rules' calculations and shows its working.") { name, file };
        command.SetAction(parsed => Run(parsed.GetValue(name), parsed.GetValue(file)));
        return command;
    }

    private static void Run(string? name, string? file)
    {
        if (name is null)
        {
            JsonOutput.Write(
                new
                {
                    Calculations = CalculationCatalog.All.Select(c => new
                    {
                        c.Name,
                        c.Title,
                        c.Group,
                        c.Citation,
                    }),
                }
            );
            return;
        }

        var calculation = CalculationCatalog.Find(name)
            ?? throw new CalculationInputException(name, "is not a calculation. \"regworkflow calc\" lists them.");
        if (file is null)
        {
            var inputs = calculation.Inputs.Select(InputHelp.Of);
            JsonOutput.Write(
                new
                {
                    calculation.Name,
                    calculation.Title,
                    calculation.Citation,
                    Inputs = inputs,
                    calculation.Example,
                }
            );
            return;
        }

        var worked = calculation.Run(ReadText(file));
        JsonOutput.Write(
            new
            {
                Result = worked.Results.Values,
                worked.Verdict,
                worked.Summary,
                worked.Citation,
                worked.Edition,
                worked.Checks,
                worked.Steps,
                worked.Notes,
            }
        );
    }

    private static string ReadText(string file)
    {
        if (Directory.Exists(file))
        {
            throw new CalculationInputException(file, "is a folder, not a JSON file.");
        }

        using var input = file is "-" ? Console.OpenStandardInput() : File.OpenRead(file);
        var buffer = GC.AllocateUninitializedArray<byte>(LargestInputBytes + 1);
        var length = input.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false);
        if (length > LargestInputBytes)
        {
            throw new CalculationInputException("input", "is larger than 16 MB.");
        }

        // A byte order mark overrides this guess. JSON starts with ASCII, so a zero byte beside it means UTF-16.
        var encoding = buffer.AsSpan(0, length) switch
        {
            [0, _, ..] => Encoding.BigEndianUnicode,
            [_, 0, ..] => Encoding.Unicode,
            var bytes => System.Text.Unicode.Utf8.IsValid(bytes) ? Encoding.UTF8 : Encoding.Latin1,
        };
        using var reader = new StreamReader(
            new MemoryStream(buffer, 0, length),
            encoding,
            detectEncodingFromByteOrderMarks: true
        );
        return reader.ReadToEnd();
    }

    private sealed record InputHelp(
        string Name,
        string Label,
        CalculationFieldKind Kind,
        bool Required,
        string? Unit,
        IReadOnlyList<string>? MetricUnits,
        JsonNode? Default,
        string? Help,
        IEnumerable<string>? Choices,
        IEnumerable<InputHelp>? Fields
    )
    {
        public static InputHelp Of(CalculationField input) =>
            new(
                input.Name,
                input.Label,
                input.Kind,
                input.Required,
                input.Unit is "" ? null : input.Unit,
                input.MetricUnits is [] ? null : input.MetricUnits,
                input.Default,
                input.Help is "" ? null : input.Help,
                input.Choices is [] ? null : input.Choices.Select(choice => choice.Name),
                input.Fields is [] ? null : input.Fields.Select(Of)
            );
    }
}
