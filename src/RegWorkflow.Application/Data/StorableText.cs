using System.Text;

namespace RegWorkflow.Application.Data;

internal static class StorableText
{
    /// <summary>Replaces what PostgreSQL refuses and SQLite garbles: a NUL, or half of a surrogate pair.</summary>
    public static string Of(string text) =>
        text.Contains('\0') || text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
            ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text.Replace('\0', '\uFFFD')))
            : text;
}
