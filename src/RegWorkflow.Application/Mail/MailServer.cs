using System.Net;

namespace RegWorkflow.Application.Mail;

public enum MailProtocol
{
    Smtp,
    Imap,
}

public enum MailSecurity
{
    /// <summary>Starts in the clear and must then switch to TLS: ports 587 and 143.</summary>
    StartTls,

    /// <summary>TLS from the first byte: ports 465 and 993.</summary>
    Tls,

    /// <summary>For a relay that asks for no sign-in, or a server on this computer.</summary>
    None,
}

/// <summary>How to reach and sign in to a mail server. The secrets are kept apart, in <see cref="MailSecrets"/>.</summary>
public sealed record MailServer
{
    public string Host { get; set; } = "";

    /// <summary>Null for the usual port of the protocol and its security.</summary>
    public int? Port { get; set; }

    public MailSecurity Security { get; set; }

    /// <summary>For SMTP the address that mail comes from; for IMAP the mailbox's, to which replies are directed.</summary>
    public string Address { get; set; } = "";

    public string UserName { get; set; } = "";

    /// <summary>The OAuth2 token endpoint. Where it is set, a token takes the password's place.</summary>
    public string TokenUrl { get; set; } = "";

    public string ClientId { get; set; } = "";

    public string Scope { get; set; } = "";

    /// <summary>The SHA-256 fingerprint of a certificate to accept although no known authority signed it.</summary>
    public string TrustedCertificate { get; set; } = "";

    /// <summary>The IMAP folder to read.</summary>
    public string Folder { get; set; } = "INBOX";

    internal int PortFor(MailProtocol protocol) =>
        Port
        ?? (protocol, Security) switch
        {
            (MailProtocol.Smtp, MailSecurity.StartTls) => 587,
            (MailProtocol.Smtp, MailSecurity.Tls) => 465,
            (MailProtocol.Smtp, _) => 25,
            (_, MailSecurity.Tls) => 993,
            _ => 143,
        };

    internal void Check()
    {
        Require(
            Uri.CheckHostName(Host) != UriHostNameType.Unknown,
            nameof(Host),
            "Give the server's host name alone, such as mail.example.com."
        );
        Require(Port is null or (> 0 and <= IPEndPoint.MaxPort), nameof(Port), "The port is a number from 1 to 65535.");
        Require(MailText.IsAddress(Address), nameof(Address), "Give the e-mail address of this mail account.");
        Require(
            Security != MailSecurity.None || UserName.Length == 0 || IsThisComputer(Host),
            nameof(Security),
            "Choose STARTTLS or TLS: a password or token is never sent unencrypted to another computer."
        );
        if (TokenUrl.Length > 0)
        {
            Require(
                Uri.TryCreate(TokenUrl, UriKind.Absolute, out var url)
                    && (url.Scheme == Uri.UriSchemeHttps || (url.Scheme == Uri.UriSchemeHttp && url.IsLoopback)),
                nameof(TokenUrl),
                "The token address must start with https://."
            );
            Require(ClientId.Length > 0, nameof(ClientId), "OAuth2 needs the client ID.");
            Require(UserName.Length > 0, nameof(UserName), "OAuth2 needs the user name of the mailbox.");
        }
    }

    private static bool IsThisComputer(string host) =>
        host.Equals("localhost", StringComparison.OrdinalIgnoreCase)
        || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    private static void Require(bool holds, string field, string message)
    {
        if (!holds)
        {
            throw new RefusedException(message, field);
        }
    }
}

/// <summary>Not a record, so that it has no text form that could find its way into a log.</summary>
public sealed class MailSecrets
{
    public string Password { get; set; } = "";

    public string ClientSecret { get; set; } = "";

    /// <summary>Where it is set, tokens are asked for with it; otherwise with the client's credentials alone.</summary>
    public string RefreshToken { get; set; } = "";

    internal string Redact(string text) =>
        new[] { Password, ClientSecret, RefreshToken }
            .Where(secret => secret.Length > 0)
            .Aggregate(text, (rest, secret) => rest.Replace(secret, "(secret)", StringComparison.Ordinal));
}

internal sealed record MailAccount(MailProtocol Protocol, MailServer Server, MailSecrets Secrets);
