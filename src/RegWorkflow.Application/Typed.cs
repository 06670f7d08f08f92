using System.Net.Mail;
using System.Text.RegularExpressions;

namespace RegWorkflow.Application;

/// <summary>Tidies text that someone typed, or refuses it under the label of its field.</summary>
internal static partial class Typed
{
    public const int LongestLine = 200;
    public const int LongestText = 4_000;

    public static string Required(string? text, string label) =>
        Line(text, label) is { Length: > 0 } line ? line : throw new RefusedException($"{label} is needed.", label);

    public static string Line(string? text, string label) =>
        Within(Blanks().Replace(text ?? "", " ").Trim(), LongestLine, label);

    public static string Lines(string? text, string label) =>
        Within(Controls().Replace((text ?? "").ReplaceLineEndings("\n"), " ").Trim(), LongestText, label);

    /// <summary>One bare address, or nothing.</summary>
    public static string Email(string? text, string label)
    {
        var line = Line(text, label);
        return line.Length == 0 || (MailAddress.TryCreate(line, out var parsed) && parsed.Address == line)
            ? line
            : throw new RefusedException($"{label}: \"{line}\" is not one address, like name@example.com.", label);
    }

    private static string Within(string text, int longest, string label) =>
        text.Length <= longest
            ? text
            : throw new RefusedException($"{label} is longer than {longest} characters.", label);

    [GeneratedRegex(@"[\s\p{Cc}]+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"[\p{Cc}-[\n]]")]
    private static partial Regex Controls();
}
