using System.Collections.Concurrent;
using System.Reflection;

namespace RegWorkflow.Calculations.Inventory;

/// <summary>How a choice is written on forms, and the other ways in which people write it.</summary>
[AttributeUsage(AttributeTargets.Field)]
public sealed class SpelledAttribute(string name, params string[] others) : Attribute
{
    public string Name => name;

    public IReadOnlyList<string> Others => others;
}

public static class Spelling
{
    private static readonly ConcurrentDictionary<Enum, SpelledAttribute> Known = new();

    public static string Spelled(this Enum choice) => Of(choice).Name;

    /// <summary>Null where the text is none of the type's choices.</summary>
    public static Enum? Read(Type type, string text) =>
        Enum.GetValues(type)
            .Cast<Enum>()
            .FirstOrDefault(choice => Of(choice).Others.Prepend(choice.Spelled()).Any(name => Same(name, text)));

    /// <summary>Equal but for letter case, spaces and punctuation.</summary>
    public static bool Same(string left, string right) => Bare(left).SequenceEqual(Bare(right));

    /// <summary>As <see cref="Same"/>, but either may be a plural, and ft² is ft2.</summary>
    public static bool SameUnit(string left, string right) => Same(Singular(left), Singular(right));

    private static string Singular(string unit) => unit.Replace('²', '2').Replace('³', '3').TrimEnd('s');

    private static IEnumerable<char> Bare(string text) =>
        text.Where(c => char.IsLetterOrDigit(c) || c == '%').Select(char.ToUpperInvariant);

    private static SpelledAttribute Of(Enum choice) =>
        Known.GetOrAdd(choice, _ =>
            choice.GetType().GetField($"{choice}")?.GetCustomAttribute<SpelledAttribute>() ?? new($"{choice}")
        );
}
