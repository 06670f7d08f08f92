using PdfSharp.Pdf;

namespace RegWorkflow.Pdf.Layout;

/// <summary>A horizontal strip that is never split: a line of text, a table row, a chart.</summary>
internal sealed record Slice(double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>Dropped at the top of a page.</summary>
    public double SpaceBefore { get; init; }

    public bool KeepWithNext { get; init; }

    public bool StartsPage { get; init; }

    public Orientation Orientation { get; init; }

    /// <summary>Set first when this slice opens a page: a table's headings.</summary>
    public Slice? Continuation { get; init; }

    public Target? Target { get; init; }
}

internal enum Orientation
{
    Portrait,
    Landscape,

    /// <summary>Stays on the page it finds, as a note under a wide table does.</summary>
    Either,
}

/// <summary>A place that the contents and the bookmarks lead to. Two equal headings are two targets.</summary>
internal sealed class Target(string title, int level)
{
    public string Title { get; } = title;

    public int Level { get; } = level;
}

internal abstract record Page;

internal sealed record FlowPage(bool Landscape, List<(double Top, Slice Slice)> Slices) : Page
{
    public double Width => Landscape ? Theme.LongEdge : Theme.ShortEdge;

    public double Height => Landscape ? Theme.ShortEdge : Theme.LongEdge;
}

/// <summary>A page of an attached PDF. Its first page is the target.</summary>
internal sealed record BoundPage(PdfPage Source, string Label, Target? Target) : Page;
