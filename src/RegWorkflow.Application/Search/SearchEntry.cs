using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Search;

/// <summary>A passage of an item's text. Entries are derived: nothing is lost with them.</summary>
internal sealed class SearchEntry
{
    /// <summary>PostgreSQL tells apart 16,383 word positions in a text, which this many characters cannot exceed.</summary>
    public const int LongestText = 30_000;

    public long Id { get; init; }

    public required Guid SourceId { get; init; }

    public SearchKind Kind { get; set; }

    public Guid FacilityId { get; set; }

    public Guid? CaseId { get; set; }

    public SearchAudience Audience { get; set; }

    public DateOnly On { get; set; }

    public required bool IsFromFile { get; init; }

    /// <summary>Above zero while the files are unread. Counting down keeps a file that kills its reader from doing so for ever.</summary>
    public int ReadingsLeft { get; set; }

    /// <summary>Set on the item's first entry only.</summary>
    public List<StoredFile> Files { get; set; } = [];

    public string Link { get; set; } = "";

    public string Title { get; set; } = "";

    // Last, so that SQLite reads the other columns without passing over it.
    public string Text { get; set; } = "";
}

internal sealed class SearchEntryTable : IEntityTypeConfiguration<SearchEntry>
{
    public void Configure(EntityTypeBuilder<SearchEntry> builder)
    {
        builder.Property(entry => entry.Files).AsJson();
        builder.HasIndex(entry => entry.SourceId);
        builder.HasIndex(entry => entry.FacilityId);
        builder.HasIndex(entry => entry.ReadingsLeft);
    }
}
