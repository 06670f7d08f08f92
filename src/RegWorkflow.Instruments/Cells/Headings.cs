using System.Text;

namespace RegWorkflow.Instruments.Cells;

/// <summary>Compares headings by their words, whatever the letter case, spacing and punctuation.</summary>
internal static class Headings
{
    /// <summary>"OP_DATE", "opDate" and "Op. Date" all give "op", "date".</summary>
    public static string[] Words(string heading)
    {
        var words = new StringBuilder();
        var text = Normalize(heading);
        for (var i = 0; i < text.Length; i++)
        {
            var startsWord = i > 0 && i + 1 < text.Length && char.IsLower(text[i - 1]) && char.IsUpper(text[i]);
            words.Append(startsWord && char.IsLower(text[i + 1]) ? " " : "");
            words.Append(char.IsLetterOrDigit(text[i]) ? char.ToLowerInvariant(text[i]) : ' ');
        }

        return words.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The words run together. The percent sign stays, since it tells "O2 %" from "O2".</summary>
    public static string Key(string heading) => string.Concat(Words(heading)) + (heading.Contains('%') ? "%" : "");

    /// <summary>The heading up to its first bracket: "Load" of "Load (MW)".</summary>
    public static string WithoutUnit(string heading) =>
        heading.AsSpan().IndexOfAny("([（") is > 0 and var bracket ? heading[..bracket].TrimEnd() : heading;

    /// <summary>Turns full-width letters, subscripts and hard spaces into their plain forms.</summary>
    public static string Normalize(string text)
    {
        try
        {
            return Ascii.IsValid(text) ? text : text.Normalize(NormalizationForm.FormKC);
        }
        catch (ArgumentException)
        {
            return text;
        }
    }
}
