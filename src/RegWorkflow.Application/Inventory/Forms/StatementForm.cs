using RegWorkflow.Calculations;

namespace RegWorkflow.Application.Inventory;

/// <summary>One filled form, which the page, the PDF and the workbook each lay out in their own way.</summary>
/// <param name="Code">Its title in short, for a sheet's tab.</param>
public sealed record StatementForm(string Code, string Title, string Subject, IReadOnlyList<FormPart> Parts);

public abstract record FormPart;

public sealed record FormItems(IReadOnlyList<(string Label, Figure Value)> Items) : FormPart;

public sealed record FormTable(
    string Caption,
    IReadOnlyList<string> Headings,
    IReadOnlyList<IReadOnlyList<Figure>> Rows,
    IReadOnlyList<Figure>? Total = null
) : FormPart;

/// <summary>Where figures come from, or how they were worked out.</summary>
public sealed record FormNote(string Text) : FormPart;

/// <param name="Number">Unrounded; null for text.</param>
/// <param name="Link">The records behind it.</param>
public sealed record Figure(string Text, double? Number = null, string? Link = null)
{
    public const string Unknown = "not known";

    public static implicit operator Figure(string text) => new(text);

    public static Figure FromString(string text) => new(text);

    internal static Figure Of(double? number, int decimals, string? link = null) =>
        new(number is { } known ? Figures.Fixed(known, decimals) : Unknown, number, link);

    /// <summary>A number that was entered, with the digits that it has.</summary>
    internal static Figure AsEntered(double? number, string? link = null) =>
        new(number is { } known ? Figures.Significant(known, 7) : Unknown, number, link);
}
