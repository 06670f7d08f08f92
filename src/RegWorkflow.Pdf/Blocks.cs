namespace RegWorkflow.Pdf;

/// <summary>One piece of a document's flow. Text is always literal: there is no markup to escape.</summary>
public abstract record Block
{
    private protected Block() { }
}

/// <summary>Levels 1 and 2 go into the contents and the bookmarks; level 3 does not.</summary>
public sealed record Heading(string Text, int Level = 1) : Block;

/// <summary>Line breaks in the text are kept.</summary>
public sealed record Paragraph(IReadOnlyList<TextRun> Runs) : Block
{
    public Paragraph(string text)
        : this([new TextRun(text)]) { }

    /// <summary>Small and gray, for a source or a note under a table.</summary>
    public bool IsNote { get; init; }
}

public sealed record TextRun(string Text, bool Bold = false, bool Italic = false);

public sealed record BulletList(IReadOnlyList<string> Items) : Block;

public sealed record LabelList(IReadOnlyList<Labelled> Items) : Block;

/// <summary>
/// Widths, type size and page orientation follow from the cells, and columns of numbers are aligned right.
/// </summary>
public sealed record Table(IReadOnlyList<string> Headings, IReadOnlyList<TableRow> Rows) : Block
{
    public string? Caption { get; init; }
}

public sealed record TableRow(IReadOnlyList<string> Cells, RowStyle Style = RowStyle.Plain);

public enum RowStyle
{
    Plain,

    /// <summary>Bold, for a mean or a sum.</summary>
    Total,

    /// <summary>Tinted, for a row that needs attention.</summary>
    Marked,

    /// <summary>Gray italics, for a row that is reported but not used.</summary>
    Muted,
}

/// <summary>A boxed verdict. Its title must say the verdict, since the color is lost on paper.</summary>
public sealed record CallOut(string Title, string Text, Tone Tone = Tone.Neutral) : Block;

public enum Tone
{
    Neutral,
    Good,
    Bad,
}

public sealed record EquationList(IReadOnlyList<EquationStep> Steps) : Block;

/// <summary>An equation in symbols, the same with the numbers put in, and what it comes to. Any may be empty.</summary>
public sealed record EquationStep(string Label, string Formula, string Substituted, string Result, string Source = "");

/// <summary>A statement and who signs it, kept on one page.</summary>
public sealed record SignatureBlock(string Statement, string Name, string Role) : Block
{
    public string? Title { get; init; }

    /// <summary>How and when it was signed. Without it, lines are left for a pen.</summary>
    public string? Attestation { get; init; }
}

public sealed record PageBreak : Block;
