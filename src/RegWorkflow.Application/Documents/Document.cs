using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Documents;

/// <param name="RenewedExpiry">The expiry date that this version put an end to, where it renewed the document.</param>
public sealed record DocumentVersion(
    int Number,
    StoredFile File,
    DateOnly AddedOn,
    string AddedBy,
    string Remark,
    DateOnly? RenewedExpiry
);

/// <summary>A record in a facility's library, with every version of its file.</summary>
public sealed class Document : FacilityPart
{
    // The history is open to more people than a confidential document is, so DocumentFiling describes these itself.
    [NotAudited]
    public string Title { get; internal set; } = "";

    [NotAudited]
    public List<string> Tags { get; internal set; } = [];

    [NotAudited]
    public string Notes { get; internal set; } = "";

    public DocumentKind Kind { get; internal set; }

    public Guid? DeviceId { get; internal set; }

    public Guid? CaseId { get; internal set; }

    public DateOnly? ExpiresOn { get; internal set; }

    /// <summary>The day it went out of use, as when a cylinder is returned. It then needs no renewal.</summary>
    public DateOnly? RetiredOn { get; internal set; }

    /// <summary>The first day on which it may be deleted.</summary>
    public DateOnly? RetainUntil { get; internal set; }

    public bool IsConfidential { get; internal set; }

    public required DateOnly AddedOn { get; init; }

    public required Guid? AddedById { get; init; }

    /// <summary>The hash of the latest version, by which a second upload of it is recognized.</summary>
    [NotAudited]
    public string Hash { get; internal set; } = "";

    /// <summary>Oldest first; never empty.</summary>
    [NotAudited]
    public List<DocumentVersion> Versions { get; internal set; } = [];

    public DocumentVersion Latest => Versions[^1];

    public string Link => $"documents/{Id}";

    /// <summary>Within the days that the home page looks ahead. No rule sets this notice.</summary>
    public bool ExpiresSoon(DateOnly today) => ExpiresOn >= today && ExpiresOn <= today.AddDays(Agenda.DaysAhead);
}

internal sealed class DocumentTable : IEntityTypeConfiguration<Document>
{
    public void Configure(EntityTypeBuilder<Document> builder)
    {
        builder.BelongsToFacility().Refers<Device>(nameof(Document.DeviceId)).Refers<Case>(nameof(Document.CaseId));
        builder.Property(document => document.Versions).AsJson();
        builder.Ignore(document => document.Latest);
        builder.HasIndex(document => new { document.FacilityId, document.AddedOn });
        builder.HasIndex(document => document.Hash);
    }
}
