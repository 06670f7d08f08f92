using System.Collections;

namespace RegWorkflow.Calculations;

/// <summary>Holds an input record to the ranges and counts it declares, whether it came from JSON or from code.</summary>
internal static class InputCheck
{
    private const int LongestText = 2000;

    public static void Record(object record, string prefix = "")
    {
        foreach (var field in CalculationField.Of(record.GetType()))
        {
            Value(field, field.Property.GetValue(record), prefix + field.Name);
        }
    }

    public static void Count(CalculationField field, int count, string path)
    {
        if (count >= field.MinCount && count <= field.MaxCount)
        {
            return;
        }

        var (bound, needed) =
            field.MinCount == field.MaxCount ? ("needs exactly", field.MinCount)
            : count < field.MinCount ? ("needs at least", field.MinCount)
            : ("takes at most", field.MaxCount);
        var noun = field.Kind is CalculationFieldKind.Table ? "row" : "value";
        throw new CalculationInputException(
            path,
            $"{bound} {needed} {noun}{(needed == 1 ? "" : "s")}, but has {count}."
        );
    }

    private static void Value(CalculationField field, object? value, string path)
    {
        var problem = value switch
        {
            null when field.Required => "is required.",
            double number => field.Range.ProblemWith(number),
            int number => field.Range.ProblemWith(number),
            string { Length: > LongestText } => $"takes at most {LongestText} characters.",
            Enum choice when !Enum.IsDefined(choice.GetType(), choice) => "is not one of the choices.",
            _ => null,
        };
        if (problem is not null)
        {
            throw new CalculationInputException(path, problem);
        }

        if (value is IEnumerable list and not string)
        {
            List<object> items = [.. list.Cast<object>()];
            Count(field, items.Count, path);
            foreach (var (index, item) in items.Index())
            {
                Value(field, item, $"{path}[{index}]");
            }
        }
        else if (value is not null && field.Fields.Count > 0)
        {
            Record(value, path + ".");
        }
    }
}
