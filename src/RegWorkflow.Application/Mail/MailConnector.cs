using System.Net.Security;
using System.Net.Sockets;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using MailKit;
using MailKit.Security;

namespace RegWorkflow.Application.Mail;

/// <summary>Connects an SMTP or IMAP client and signs it in.</summary>
internal sealed class MailConnector(OAuthTokens tokens)
{
    public async Task OpenAsync(MailService client, MailAccount account, CancellationToken cancellation)
    {
        var server = account.Server;
        if (server.TrustedCertificate.Length > 0)
        {
            client.ServerCertificateValidationCallback = (_, certificate, _, errors) =>
                errors == SslPolicyErrors.None || HasFingerprint(certificate, server.TrustedCertificate);
        }

        var security = server.Security switch
        {
            MailSecurity.StartTls => SecureSocketOptions.StartTls,
            MailSecurity.Tls => SecureSocketOptions.SslOnConnect,
            _ => SecureSocketOptions.None,
        };
        await client.ConnectAsync(server.Host, server.PortFor(account.Protocol), security, cancellation);
        if (server.TokenUrl.Length > 0)
        {
            var token = await tokens.GetAsync(account, cancellation);
            await client.AuthenticateAsync(new SaslMechanismOAuth2(server.UserName, token), cancellation);
        }
        else if (server.UserName.Length > 0)
        {
            await client.AuthenticateAsync(server.UserName, account.Secrets.Password, cancellation);
        }
    }

    /// <summary>Says goodbye. The work is done by then, so a server that has already hung up changes nothing.</summary>
    public static async Task CloseAsync(MailService client)
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromSeconds(5));
        await client.DisconnectAsync(quit: true, patience.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    /// <summary>The cause of a failure in words for an administrator, with no secret in them.</summary>
    public static string Explain(Exception failure, MailAccount? account)
    {
        var server = account is null
            ? "The mail server"
            : $"{account.Server.Host}:{account.Server.PortFor(account.Protocol)}";
        var text = failure switch
        {
            RefusedException => failure.Message,
            SocketException => $"{server} could not be reached: {failure.Message}",
            OperationCanceledException or TimeoutException => $"{server} did not answer in time.",
            AuthenticationException => $"{server} refused the sign-in: {failure.Message}",
            SslHandshakeException =>
                $"No encrypted connection could be made to {server}. Check the port, the choice of STARTTLS or TLS, and the certificate. {failure.Message}",
            _ => $"{server}: {failure.Message}",
        };
        return MailText.OneLine(account?.Secrets.Redact(text) ?? text);
    }

    private static bool HasFingerprint(X509Certificate? certificate, string fingerprint) =>
        string.Concat(fingerprint.Where(char.IsAsciiHexDigit))
            .Equals(certificate?.GetCertHashString(HashAlgorithmName.SHA256), StringComparison.OrdinalIgnoreCase);
}
