using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>What to do where a file and the stored data differ.</summary>
public enum OverlapChoice
{
    /// <summary>Refuse the file, so that a person chooses.</summary>
    Ask,
    KeepStored,
    Replace,
}

/// <summary>The record of one file taken in. It stays, with its original, when the import is undone.</summary>
public sealed class Import : Entity
{
    public required Guid FacilityId { get; init; }

    /// <summary>Counts up within the facility. Where two imports hold the same minute, the later counts.</summary>
    public required int Number { get; init; }

    public required ImportKind Kind { get; init; }

    public required StoredFile File { get; init; }

    public required ImportMapping Mapping { get; init; }

    public required string? ProfileName { get; init; }

    public required DateTimeOffset At { get; init; }

    public required string By { get; init; }

    /// <summary>The time that the file covers, in local standard time.</summary>
    public required DateTime Start { get; init; }

    public required DateTime End { get; init; }

    public required int Rows { get; init; }

    public required OverlapChoice Overlap { get; init; }

    /// <summary>Minutes of all channels together, or checks, or events; so also the next two.</summary>
    public int Added { get; internal set; }

    public int Repeated { get; internal set; }

    public int Differing { get; internal set; }

    public required IReadOnlyList<string> Warnings { get; init; }

    public required int SkippedCount { get; init; }

    /// <summary>The first thousand rows not taken.</summary>
    public required IReadOnlyList<SkippedRow> Skipped { get; init; }

    public DateTimeOffset? UndoneAt { get; internal set; }

    public string? UndoneBy { get; internal set; }

    public string? UndoneBecause { get; internal set; }

    public string Link => $"monitoring/imports/{Id}";
}

/// <summary>A mapping kept for the next file of its kind.</summary>
public sealed class ImportProfile : FacilityPart
{
    public string Name { get; set; } = "";

    [NotAudited]
    public ImportMapping Mapping { get; set; } = new();

    /// <summary>What the watched folder and the command do with a file that differs from the stored data.</summary>
    public OverlapChoice Overlap { get; set; }

    /// <summary>The name of its folder in the inbox, while that is watched.</summary>
    public string? WatchedFolder { get; internal set; }
}

internal sealed class ImportTables : IEntityTypeConfiguration<Import>, IEntityTypeConfiguration<ImportProfile>
{
    public void Configure(EntityTypeBuilder<Import> builder)
    {
        builder.BelongsToFacility();
        builder.HasIndex(import => new { import.FacilityId, import.Number }).IsUnique();
        builder.Property(import => import.File).AsJson();
        builder.Property(import => import.Mapping).AsJson();
        builder.Property(import => import.Warnings).AsJson();
        builder.Property(import => import.Skipped).AsJson();
    }

    public void Configure(EntityTypeBuilder<ImportProfile> builder)
    {
        builder.BelongsToFacility();
        builder.HasIndex(profile => new { profile.FacilityId, profile.Name }).IsUnique();
        builder.HasIndex(profile => profile.WatchedFolder).IsUnique();
        builder.Property(profile => profile.Mapping).AsJson();
    }
}
