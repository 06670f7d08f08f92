using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Monitoring;

/// <summary>What the report's sections share. Every table has a caption of its own, by which revisions are compared.</summary>
internal static class Tables
{
    /// <summary>The headings over the cells of a period.</summary>
    public static readonly string[] When = ["Began", "Ended", "Duration"];

    public static TableRow Row(params IEnumerable<string> cells) => new([.. cells]);

    public static TableRow MarkedIf(this TableRow row, bool marked) =>
        marked ? row with { Style = RowStyle.Marked } : row;

    /// <summary>The table or, without rows, the statement that there is nothing to list.</summary>
    public static Block Of(
        string caption,
        IEnumerable<string> headings,
        IEnumerable<TableRow> rows,
        string ifNone = "None."
    ) =>
        rows.ToList() is { Count: > 0 } listed
            ? new Table([.. headings], listed) { Caption = caption }
            : new Paragraph(ifNone);

    public static Paragraph Note(string text) => new(text) { IsNote = true };

    public static string[] Cells(Period period, bool goesOn = false) =>
        [
            Show.PaddedTime(period.Start),
            goesOn ? "Not ended" : Show.PaddedTime(period.End),
            MonitorText.Duration(period),
        ];

    public static string[] Cells(Cause? cause) =>
        [cause?.Text ?? "Not given", cause?.CorrectiveAction is { Length: > 0 } action ? action : "Not given"];
}
