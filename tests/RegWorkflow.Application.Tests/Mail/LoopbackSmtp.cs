using System.Buffers;
using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using MimeKit;
using RegWorkflow.Application.Mail;
using SmtpServer;
using SmtpServer.Authentication;
using SmtpServer.ComponentModel;
using SmtpServer.Mail;
using SmtpServer.Net;
using SmtpServer.Protocol;
using SmtpServer.Storage;

namespace RegWorkflow.Application.Tests.Mail;

/// <summary>A real SMTP server on a free loopback port, whose answers the test can change.</summary>
internal sealed class LoopbackSmtp : IMessageStore, IMailboxFilter, IAsyncDisposable
{
    public const string Password = "an example mail password";

    private readonly CancellationTokenSource _stop = new();
    private readonly ConcurrentQueue<MimeMessage> _received = new();
    private readonly Task _running;
    private readonly MailSecurity _security;

    /// <summary>With TLS it also asks for <see cref="Password"/>.</summary>
    public LoopbackSmtp(MailSecurity security = MailSecurity.None)
    {
        _security = security;
        var options = new SmtpServerOptionsBuilder()
            .ServerName("localhost")
            .Endpoint(endpoint =>
            {
                endpoint.Endpoint(new(IPAddress.Loopback, 0)).IsSecure(security == MailSecurity.Tls);
                if (security != MailSecurity.None)
                {
                    endpoint.Certificate(TestCertificate.Value).AuthenticationRequired();
                }
            })
            .Build();
        var listeners = new EndpointListenerFactory();
        listeners.EndpointStarted += (_, started) => Port = ((IPEndPoint)started.LocalEndPoint).Port;
        var services = new ServiceProvider();
        services.Add(listeners);
        services.Add((IMessageStore)this);
        services.Add((IMailboxFilter)this);
        services.Add(new DelegatingUserAuthenticator((_, password) => password == Password));
        _running = new SmtpServer.SmtpServer(options, services).StartAsync(_stop.Token);
    }

    public int Port { get; private set; }

    public IReadOnlyList<MimeMessage> Received => [.. _received];

    /// <summary>Every message is turned away with "try again later".</summary>
    public bool IsDown { get; set; }

    /// <summary>A message is kept, but the sender is told that it failed: what a lost acknowledgement looks like.</summary>
    public bool LosesAcknowledgements { get; set; }

    public string? UnknownRecipient { get; set; }

    /// <summary>Runs after a message has arrived and before it is acknowledged.</summary>
    public Func<Task> WhileReceiving { get; set; } = () => Task.CompletedTask;

    public MailServer Server =>
        new()
        {
            Host = "127.0.0.1",
            Port = Port,
            Security = _security,
            Address = "air@example.com",
            UserName = _security == MailSecurity.None ? "" : "air",
            TrustedCertificate = _security == MailSecurity.None ? "" : TestCertificate.Fingerprint,
        };

    public Dictionary<string, string?> Settings() =>
        new()
        {
            ["PublicUrl"] = "https://air.example.com",
            ["Mail:Smtp:Host"] = Server.Host,
            ["Mail:Smtp:Port"] = Port.ToString(CultureInfo.InvariantCulture),
            ["Mail:Smtp:Security"] = _security.ToString(),
            ["Mail:Smtp:Address"] = Server.Address,
            ["Mail:Smtp:UserName"] = Server.UserName,
            ["Mail:Smtp:Password"] = Password,
            ["Mail:Smtp:TrustedCertificate"] = Server.TrustedCertificate,
        };

    public async Task<SmtpResponse> SaveAsync(
        ISessionContext context,
        IMessageTransaction transaction,
        ReadOnlySequence<byte> buffer,
        CancellationToken cancellationToken
    )
    {
        _received.Enqueue(await MimeMessage.LoadAsync(new MemoryStream(buffer.ToArray()), cancellationToken));
        await WhileReceiving();
        return LosesAcknowledgements
            ? new(SmtpReplyCode.Aborted, "interrupted")
            : new(SmtpReplyCode.Ok, "queued as 4711");
    }

    public Task<bool> CanAcceptFromAsync(
        ISessionContext context,
        IMailbox from,
        int size,
        CancellationToken cancellationToken
    ) =>
        IsDown ? throw new SmtpResponseException(new(SmtpReplyCode.Aborted, "try again later")) : Task.FromResult(true);

    public Task<bool> CanDeliverToAsync(
        ISessionContext context,
        IMailbox to,
        IMailbox from,
        CancellationToken cancellationToken
    ) => Task.FromResult(to.AsAddress() != UnknownRecipient);

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        await _running.ConfigureAwait(
            ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext
        );
        _stop.Dispose();
    }
}
