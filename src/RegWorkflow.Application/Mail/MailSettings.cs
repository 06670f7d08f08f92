using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Mail;

internal sealed class StoredMailServer : EditedEntity
{
    public required MailProtocol Protocol { get; init; }

    public required MailServer Server { get; set; }

    [NotAudited]
    public string EncryptedSecrets { get; set; } = "";
}

/// <summary>A mail server's settings as an administrator sees them: never with the secrets.</summary>
/// <param name="IsConfigured">They come from the configuration, and cannot be changed in the app.</param>
public sealed record MailServerForm(MailServer Server, bool IsSet, bool IsConfigured, Guid Version);

/// <summary>The servers that send and receive mail. The configuration goes before what was saved in the app.</summary>
public sealed class MailSettings(Database database, IConfiguration configuration, IDataProtectionProvider protection)
{
    private readonly IDataProtector _protector = protection.CreateProtector("RegWorkflow.Mail.Secrets");

    public async Task<MailServerForm> ReadAsync(Actor actor, MailProtocol protocol)
    {
        await using var db = database.Read();
        await db.RequireAdministratorAsync(actor);
        return Configured(protocol) is { } configured ? new(configured.Server, true, true, Guid.Empty)
            : await StoredAsync(db, protocol) is { } stored ? new(stored.Server, true, false, stored.Version)
            : new(
                new() { Security = protocol == MailProtocol.Imap ? MailSecurity.Tls : MailSecurity.StartTls },
                false,
                false,
                Guid.Empty
            );
    }

    /// <param name="secrets">One that is left empty keeps its saved value, unless it would now go to another server.</param>
    public async Task SaveAsync(
        Actor actor,
        MailProtocol protocol,
        MailServer server,
        MailSecrets secrets,
        Guid version
    )
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        if (Configured(protocol) is not null)
        {
            throw new RefusedException("This server is set in the configuration. Change it there.");
        }

        server = Trimmed(server);
        server.Check();
        var stored = await StoredAsync(work.Db, protocol)
            ?? work.Db.Add(new StoredMailServer { Protocol = protocol, Server = new() }).Entity;
        Work.RequireUnchanged(stored, version);
        var sameServer = stored.Server.Host == server.Host && stored.Server.TokenUrl == server.TokenUrl;
        var kept = (sameServer ? Decrypt(stored) : null) ?? new();
        var merged = new MailSecrets
        {
            Password = secrets.Password.Length > 0 ? secrets.Password : kept.Password,
            ClientSecret = secrets.ClientSecret.Length > 0 ? secrets.ClientSecret.Trim() : kept.ClientSecret,
            RefreshToken = secrets.RefreshToken.Length > 0 ? secrets.RefreshToken.Trim() : kept.RefreshToken,
        };
        if (server is { UserName.Length: > 0, TokenUrl.Length: 0 } && merged.Password.Length == 0)
        {
            throw new RefusedException($"Enter the password of {server.UserName}.", nameof(MailSecrets.Password));
        }

        stored.Server = server;
        stored.EncryptedSecrets = _protector.Protect(JsonColumns.Write(merged));

        // What was waiting out a wrong setting need not wait any longer.
        await work
            .Db.Set<OutgoingMail>()
            .Where(mail => mail.Status == MailStatus.Queued)
            .ExecuteUpdateAsync(set => set.SetProperty(mail => mail.NextAttemptAt, work.Now));
        work.Audit(null, $"Set the {NameOf(protocol)} to {server.Host}");
        await work.CommitAsync();
    }

    public async Task RemoveAsync(Actor actor, MailProtocol protocol)
    {
        await using var work = await database.BeginAsync(actor);
        await work.Db.RequireAdministratorAsync(actor);
        if (await StoredAsync(work.Db, protocol) is { } stored)
        {
            work.Db.Remove(stored);
            work.Audit(null, $"Removed the {NameOf(protocol)} {stored.Server.Host}");
            await work.CommitAsync();
        }
    }

    /// <summary>The server, or null where none is set.</summary>
    internal async Task<MailServer?> ServerAsync(RegWorkflowDb db, MailProtocol protocol) =>
        Configured(protocol)?.Server ?? (await StoredAsync(db, protocol))?.Server;

    /// <summary>The server with its secrets, checked; null where none is set.</summary>
    internal async Task<MailAccount?> AccountAsync(MailProtocol protocol)
    {
        if (Configured(protocol) is { } configured)
        {
            configured.Server.Check();
            return configured;
        }

        await using var db = database.Read();
        return await StoredAsync(db, protocol) is not { } stored ? null
            : Decrypt(stored) is { } secrets ? new(protocol, stored.Server, secrets)
            : throw new RefusedException(
                $"The saved password of the {NameOf(protocol)} cannot be decrypted. Enter it again in Settings."
            );
    }

    private MailAccount? Configured(MailProtocol protocol)
    {
        var section = configuration.GetSection($"Mail:{protocol}");
        try
        {
            return string.IsNullOrWhiteSpace(section[nameof(MailServer.Host)])
                ? null
                : new(protocol, Trimmed(section.Get<MailServer>()!), section.Get<MailSecrets>() ?? new());
        }
        catch (InvalidOperationException unreadable)
        {
            throw new RefusedException($"The setting {section.Path} is wrong. {unreadable.Message}");
        }
    }

    private MailSecrets? Decrypt(StoredMailServer stored)
    {
        try
        {
            return JsonColumns.Read<MailSecrets>(_protector.Unprotect(stored.EncryptedSecrets));
        }
        catch (CryptographicException)
        {
            return null;
        }
    }

    private static Task<StoredMailServer?> StoredAsync(RegWorkflowDb db, MailProtocol protocol) =>
        db.Set<StoredMailServer>().SingleOrDefaultAsync(stored => stored.Protocol == protocol);

    private static MailServer Trimmed(MailServer server) =>
        server with
        {
            Host = server.Host.Trim(),
            Address = server.Address.Trim(),
            UserName = server.UserName.Trim(),
            TokenUrl = server.TokenUrl.Trim(),
            ClientId = server.ClientId.Trim(),
        };

    private static string NameOf(MailProtocol protocol) => protocol == MailProtocol.Smtp ? "mail server" : "mailbox";
}
