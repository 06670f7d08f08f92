namespace RegWorkflow.Pdf;

/// <summary>A document that <see cref="PdfWriter"/> can set on US Letter pages.</summary>
public abstract record Printable
{
    private protected Printable() { }

    /// <summary>A letter's subject line or a report's title; also the running header.</summary>
    public required string Title { get; init; }

    public required Letterhead Letterhead { get; init; }

    /// <summary>The printed date, in this value's own offset, and the date in the file's metadata.</summary>
    public required DateTimeOffset Date { get; init; }

    public IReadOnlyList<string> Addressee { get; init; } = [];

    /// <summary>Facility, permit and the like: under a letter's subject, or on a report's cover.</summary>
    public IReadOnlyList<Labelled> References { get; init; } = [];

    public required IReadOnlyList<Block> Blocks { get; init; }

    public IReadOnlyList<PdfAttachment> Attachments { get; init; } = [];

    public bool Draft { get; init; }
}

public sealed record PdfLetter : Printable;

/// <summary>A cover, the summary, the contents, then the blocks.</summary>
public sealed record PdfReport : Printable
{
    public string? Subtitle { get; init; }

    public IReadOnlyList<Block> Summary { get; init; } = [];
}

public sealed record Letterhead(string Name, IReadOnlyList<string> Lines);

public sealed record Labelled(string Label, string Value);
