using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Mail;

internal sealed class MailTables
    : IEntityTypeConfiguration<OutgoingMail>,
        IEntityTypeConfiguration<MailAttempt>,
        IEntityTypeConfiguration<StoredMailServer>
{
    public void Configure(EntityTypeBuilder<OutgoingMail> builder)
    {
        builder.Property(mail => mail.To).AsJson();
        builder.Property(mail => mail.Cc).AsJson();
        builder.Property(mail => mail.Attachments).AsJson();
        builder.Property(mail => mail.References).AsJson();
        builder.HasIndex(mail => mail.Key).IsUnique();
        builder.HasIndex(mail => new { mail.Status, mail.NextAttemptAt });
        builder.HasIndex(mail => mail.QueuedAt);
        builder.HasIndex(mail => mail.MessageId);
    }

    public void Configure(EntityTypeBuilder<MailAttempt> builder)
    {
        builder.Refers<OutgoingMail>(nameof(MailAttempt.MailId));
        builder.HasIndex(attempt => new { attempt.Status, attempt.At });
    }

    public void Configure(EntityTypeBuilder<StoredMailServer> builder)
    {
        builder.Property(stored => stored.Server).AsJson();
        builder.HasIndex(stored => stored.Protocol).IsUnique();
    }
}
