using System.Reflection;

namespace RegWorkflow.Calculations;

/// <summary>One of the values of a choice field.</summary>
public sealed class FieldChoice
{
    private readonly ChoiceAttribute _declared;

    private FieldChoice(FieldInfo member)
    {
        _declared = member.GetCustomAttribute<ChoiceAttribute>()!;
        Value = (Enum)member.GetValue(null)!;
    }

    public string Name => _declared.Name;

    public string Label => _declared.Label;

    internal Enum Value { get; }

    public static string LabelOf(Enum value) => For(value).Label;

    /// <summary>Whether the text names this choice, letter case and punctuation aside.</summary>
    public bool Matches(string text) => _declared.Aliases.Append(Name).Append(Label).Any(name => Same(name, text));

    internal static IReadOnlyList<FieldChoice> Of(Type choices) =>
        [.. choices.GetFields(BindingFlags.Public | BindingFlags.Static).Select(member => new FieldChoice(member))];

    internal static FieldChoice For(Enum value) => Of(value.GetType()).Single(choice => choice.Value.Equals(value));

    internal static bool Same(string? one, string other) => one is not null && Plain(one) == Plain(other);

    private static string Plain(string text) =>
        string.Concat(text.Normalize(System.Text.NormalizationForm.FormKC).Where(char.IsLetterOrDigit))
            .ToUpperInvariant();
}
