using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Mail;

/// <summary>The one row that says how far the IMAP folder has been read, and how the latest look went.</summary>
internal sealed class MailboxPosition
{
    public int Id { get; init; } = 1;

    /// <summary>The account, folder and UIDVALIDITY within which <see cref="LastUid"/> holds.</summary>
    public string Source { get; set; } = "";

    public long LastUid { get; set; }

    public DateTimeOffset CheckedAt { get; set; }

    /// <summary>How many looks in a row have failed.</summary>
    public int Failures { get; set; }

    public string Outcome { get; set; } = "";

    public static async Task<MailboxPosition> InAsync(RegWorkflowDb db) =>
        await db.Set<MailboxPosition>().SingleOrDefaultAsync() ?? db.Add(new MailboxPosition()).Entity;
}

internal sealed class MailboxPositionTable : IEntityTypeConfiguration<MailboxPosition>
{
    public void Configure(EntityTypeBuilder<MailboxPosition> builder) =>
        builder.Property(position => position.Id).ValueGeneratedNever();
}
