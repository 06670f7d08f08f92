using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Audit;

/// <summary>Describes an edit as one line per property, old value beside new.</summary>
internal static partial class AuditDetails
{
    private const int LongestValue = 2_000;

    public static IEnumerable<string> Of(EntityEntry<EditedEntity> entry) =>
        entry.State == EntityState.Modified
            ? entry
                .Properties.Where(property => property.IsModified && IsShown(property))
                .Select(p => $"{Words(p.Metadata.Name)}: {Show(p.OriginalValue)} → {Show(p.CurrentValue)}")
            : [];

    private static bool IsShown(PropertyEntry property) =>
        property.Metadata.Name != nameof(EditedEntity.Version)
        && property.Metadata.PropertyInfo?.GetCustomAttribute<NotAuditedAttribute>() is null;

    private static string Words(string name) => InnerCapital().Replace(name, m => " " + m.Value.ToLowerInvariant());

    private static string Show<T>(T value)
    {
        var text = value switch
        {
            null or "" => "(empty)",
            string words => words,
            bool yes => yes ? "yes" : "no",
            IFormattable number => number.ToString(null, CultureInfo.InvariantCulture),
            _ => JsonColumns.Write(value),
        };
        return text.Length > LongestValue ? text[..LongestValue] + "…" : text;
    }

    [GeneratedRegex("(?<=[a-z])[A-Z]")]
    private static partial Regex InnerCapital();
}
