using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Testing.Results;

internal static class Tentatively
{
    /// <summary>Data that is half entered is normal here, so a calculation's refusal becomes a line for the user.</summary>
    public static T? Calculate<T>(Func<T> calculation, List<string> problems, string subject = "")
        where T : Worked
    {
        try
        {
            return calculation();
        }
        catch (CalculationInputException refusal)
        {
            var text = refusal.Field is "runs" ? refusal.Problem : $"{Words(refusal.Field)} {refusal.Problem}";
            problems.Add(subject.Length > 0 ? $"{subject}: {text}" : Show.Capitalized(text));
            return null;
        }
    }

    /// <summary>Refusals name an input by its path, such as <c>upscale.certified</c>.</summary>
    private static string Words(string field) =>
        string.Concat(
            field
                .Where(c => c is not ('[' or ']') && !char.IsDigit(c))
                .Select(c =>
                    c == '.' ? " "
                    : char.IsUpper(c) ? $" {char.ToLowerInvariant(c)}"
                    : $"{c}"
                )
        );
}
