namespace RegWorkflow.Application.Files;

/// <summary>A file in the store, as the thing that uses it names it.</summary>
/// <param name="Hash">SHA-256 of the content, in lower-case hexadecimal.</param>
/// <param name="Name">The name it came with, without any folder.</param>
public sealed record StoredFile(string Hash, string Name, long Length);

/// <summary>Records that the store holds a content, so that its loss can be noticed.</summary>
internal sealed class StoredContent
{
    public required string Hash { get; init; }

    public required long Length { get; init; }

    /// <summary>The name under which it first came, by which a person can tell what was lost.</summary>
    public required string Name { get; init; }
}

internal sealed class StoredContentTable : IEntityTypeConfiguration<StoredContent>
{
    public void Configure(EntityTypeBuilder<StoredContent> builder) => builder.HasKey(content => content.Hash);
}

/// <summary>Content to hand to a user who has been found entitled to it. The receiver disposes the stream.</summary>
public sealed record Download(string Name, Stream Content);
