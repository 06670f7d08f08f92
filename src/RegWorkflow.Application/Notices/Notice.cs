using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Mail;

namespace RegWorkflow.Application.Notices;

/// <summary>One person's message of one day. It counts as told unless its mail was withdrawn or refused.</summary>
internal sealed class Notice : Entity
{
    public required Guid UserId { get; init; }

    public required DateOnly Day { get; init; }

    public required bool HasDigest { get; init; }

    public required OutgoingMail Mail { get; init; }

    public required List<NoticeItem> Items { get; init; }
}

/// <summary>An obligation as a notice stated it.</summary>
internal sealed class NoticeItem : Entity
{
    public required Guid ObligationId { get; init; }

    public required DateOnly Due { get; init; }

    public required DateOnly SendBy { get; init; }

    public required Guid? AssigneeId { get; init; }

    /// <summary>False where only the digest listed it.</summary>
    public required bool IsReminder { get; init; }
}

internal sealed class NoticeTables
    : IEntityTypeConfiguration<Notice>,
        IEntityTypeConfiguration<NoticeItem>,
        IEntityTypeConfiguration<NoticePreference>
{
    public void Configure(EntityTypeBuilder<Notice> builder)
    {
        builder.Refers<AppUser>(nameof(Notice.UserId));
        builder.HasMany(notice => notice.Items).WithOne().IsRequired();
        builder.HasIndex(notice => notice.Day);
    }

    public void Configure(EntityTypeBuilder<NoticeItem> builder) => builder.HasIndex(item => item.ObligationId);

    public void Configure(EntityTypeBuilder<NoticePreference> builder)
    {
        builder.Refers<AppUser>(nameof(NoticePreference.UserId));
        builder.Property(preference => preference.LeadDays).AsJson();
        builder.HasIndex(preference => preference.UserId).IsUnique();
        builder.HasIndex(preference => preference.FeedHash).IsUnique();
    }
}
