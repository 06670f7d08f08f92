using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Reports that print one table after another, each under a line that says what it is of or for which day.</summary>
internal static partial class Sections
{
    /// <summary>"NOx" of the line "Parameter: NOx".</summary>
    public static string? ParameterIn(SampleRow row) =>
        ParameterLine().Match(row.ToString()) is { Success: true } line ? line.Groups[1].Value : null;

    /// <summary>What two lines share when they differ only in their date.</summary>
    public static string LabelOf(SampleRow row) =>
        string.Concat(row.ToString().TakeWhile(character => character != ':' && !char.IsDigit(character))).Trim();

    [GeneratedRegex(
        @"^(?:parameter|pollutant|channel|analyte|tag)(?: name)? ?[:=] *(\S.{0,79})$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ParameterLine();
}
