namespace RegWorkflow.Instruments;

internal static class Excerpt
{
    /// <summary>The start of a user's text, on one line, fit to quote in a message.</summary>
    public static string Of(ReadOnlySpan<char> text, int length = 60)
    {
        var start = text[..Math.Min(text.Length, length)]
            .ToArray()
            .Select(c => char.IsControl(c) || char.IsSurrogate(c) ? ' ' : c);
        return string.Concat(start) + (text.Length > length ? "…" : "");
    }
}
