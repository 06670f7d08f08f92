using MailKit;
using MailKit.Net.Imap;
using MailKit.Search;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Correspondence;

/// <summary>Reads new messages from the IMAP folder. It changes nothing there, not even a message's read mark.</summary>
public sealed class Mailbox : ISweepStep
{
    // Reminders come after this in a sweep, and must not wait long for a full or a silent mailbox.
    private const int MostPerSweep = 100;
    private static readonly TimeSpan LongestSilence = TimeSpan.FromSeconds(30);

    // Trying a wrong password every minute would lock the account.
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMinutes(10);

    private readonly Database _database;
    private readonly MailSettings _settings;
    private readonly MailConnector _connector;
    private readonly FileStore _files;
    private readonly MailReader _reader;
    private readonly MailImport _import;
    private readonly TimeProvider _clock;

    internal Mailbox(
        Database database,
        MailSettings settings,
        MailConnector connector,
        FileStore files,
        MailReader reader,
        MailImport import,
        TimeProvider clock
    ) =>
        (_database, _settings, _connector, _files, _reader, _import, _clock) = (
            database,
            settings,
            connector,
            files,
            reader,
            import,
            clock
        );

    SweepStage ISweepStep.Stage => SweepStage.Collect;

    /// <summary>Looks now, whatever came of the last time.</summary>
    public async Task<(bool Works, string Outcome)> CheckAsync(Actor actor, CancellationToken cancellation = default)
    {
        await using (var db = _database.Read())
        {
            await db.RequireAdministratorAsync(actor);
        }

        await using var turn = await _database.LockAsync(nameof(Mailbox), cancellation);
        return await PollAsync(cancellation);
    }

    async Task ISweepStep.RunAsync(CancellationToken cancellation)
    {
        await using (var db = _database.Read())
        {
            var resume = _clock.GetUtcNow() - PauseAfterFailure;
            if (
                await _settings.ServerAsync(db, MailProtocol.Imap) is null
                || await db.Set<MailboxPosition>().AnyAsync(p => p.Failures > 0 && p.CheckedAt > resume, cancellation)
            )
            {
                return;
            }
        }

        await using var turn = await _database.TryLockAsync(nameof(Mailbox));
        if (turn is not null)
        {
            await PollAsync(cancellation);
        }
    }

    private async Task<(bool Works, string Outcome)> PollAsync(CancellationToken cancellation)
    {
        MailAccount? account = null;
        (bool Works, string Outcome) result;
        try
        {
            account = await _settings.AccountAsync(MailProtocol.Imap)
                ?? throw new RefusedException("No mailbox is set.");
            result = (true, $"The mailbox was read. New messages: {await ReadAsync(account, cancellation)}.");
        }
        catch (Exception failure) when (!cancellation.IsCancellationRequested)
        {
            result = (
                false,
                failure is FolderNotFoundException
                    ? $"The mailbox has no folder “{account?.Server.Folder}”."
                    : MailConnector.Explain(failure, account)
            );
        }

        await using var work = await _database.BeginAsync(Actor.System);
        var position = await MailboxPosition.InAsync(work.Db);
        (position.CheckedAt, position.Failures, position.Outcome) = (
            work.Now,
            result.Works ? 0 : position.Failures + 1,
            result.Outcome
        );
        await work.CommitHousekeepingAsync();
        return result;
    }

    private async Task<int> ReadAsync(MailAccount account, CancellationToken cancellation)
    {
        using var client = new ImapClient { Timeout = (int)LongestSilence.TotalMilliseconds };
        await _connector.OpenAsync(client, account, cancellation);
        var folder = await client.GetFolderAsync(
            account.Server.Folder.Trim() is { Length: > 0 } name ? name : "INBOX",
            cancellation
        );
        await folder.OpenAsync(FolderAccess.ReadOnly, cancellation);

        // RFC 9051, 2.3.1.1: UIDs hold only within one UIDVALIDITY. After a change all is read again, and found known.
        var source = $"{account.Server.UserName} {account.Server.Host} {folder.FullName} {folder.UidValidity}";
        await using var db = _database.Read();
        var last = (uint)
            await db.Set<MailboxPosition>()
                .Where(p => p.Source == source)
                .Select(p => p.LastUid)
                .SingleOrDefaultAsync(cancellation);

        // A range that ends in * always takes in the last message, even one below its start.
        var found = await folder.SearchAsync(
            SearchQuery.Uids(new UniqueIdRange(new(last + 1), UniqueId.MaxValue)),
            cancellation
        );
        List<UniqueId> fresh = [.. found.Where(uid => uid.Id > last).Order().Take(MostPerSweep)];
        var summaries = await folder.FetchAsync(
            fresh,
            MessageSummaryItems.Size | MessageSummaryItems.InternalDate | MessageSummaryItems.Envelope,
            cancellation
        );
        var added = 0;
        foreach (
            var summary in summaries
                .Where(summary => fresh.Contains(summary.UniqueId))
                .OrderBy(summary => summary.UniqueId)
        )
        {
            var mail = await FetchAsync(folder, summary, source, cancellation);
            await using var work = await _database.BeginAsync(Actor.System);
            added += await _import.ReceiveAsync(
                work,
                mail with
                {
                    ReceivedAt = summary.InternalDate ?? mail.ReceivedAt,
                }
            )
                ? 1
                : 0;
            var position = await MailboxPosition.InAsync(work.Db);
            (position.Source, position.LastUid) = (source, summary.UniqueId.Id);
            await work.CommitHousekeepingAsync();
        }

        await MailConnector.CloseAsync(client);
        return added;
    }

    private async Task<ReadMail> FetchAsync(
        IMailFolder folder,
        IMessageSummary summary,
        string source,
        CancellationToken cancellation
    )
    {
        if (summary.Size > FileStore.LargestFile)
        {
            var subject = MailText.OneLine(summary.Envelope?.Subject ?? "(no subject)");
            return new(
                MailReader.Unread(
                    subject,
                    $"{source} {summary.UniqueId}",
                    $"{FileStore.TooLarge("This message").Message} It is still in the mailbox."
                ),
                null,
                null
            );
        }

        await using var content = await folder.GetStreamAsync(summary.UniqueId, cancellation);
        return await _reader.ReadAsync(await _files.SaveAsync("Message as received.eml", content, cancellation));
    }
}
