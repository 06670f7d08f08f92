using System.CommandLine;
using System.Text;
using RegWorkflow.Application.Calculators;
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
            JsonOutput.Write(new { Calculations = CalculationListing.All });
            return;
        }

        var calculation = CalculationCatalog.Find(name)
            ?? throw new CalculationInputException(name, "is not a calculation. \"regworkflow calc\" lists them.");
        JsonOutput.Write<object>(
            file is null ? CalculationHelp.Of(calculation) : CalculationAnswer.Of(calculation.Run(ReadText(file)))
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
}
