using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Tests.Mail;

public sealed class MailSettingsTests : IAsyncLifetime
{
    private TestApp _app = null!;
    private TestPlant _plant = null!;
    private Actor _administrator = null!;

    public async ValueTask InitializeAsync()
    {
        _app = await TestApp.StartAsync();
        _plant = await TestPlant.AddAsync(_app);
        _administrator = await _app.MakeAdministratorAsync(_plant.Viewer);
    }

    public ValueTask DisposeAsync() => _app.DisposeAsync();

    [Theory]
    [InlineData(MailSecurity.StartTls)]
    [InlineData(MailSecurity.Tls)]
    public async Task A_saved_password_signs_in_over_tls_and_is_stored_nowhere_in_the_clear(MailSecurity security)
    {
        await using var smtp = new LoopbackSmtp(security);
        await SaveAsync(smtp.Server, "a wrong password");
        Assert.Contains("refused the sign-in", (await TestAsync()).Outcome, StringComparison.Ordinal);

        await SaveAsync(smtp.Server, LoopbackSmtp.Password);
        await SaveAsync(smtp.Server with { Address = "other@example.com" }, "");
        await _app.RestartAsync();

        Assert.Equal((true, "Accepted by 127.0.0.1: queued as 4711"), await TestAsync());
        Assert.Equal("other@example.com", Assert.Single(smtp.Received).From.Mailboxes.Single().Address);
        var stored = (await _app.AllAsync<AuditEntry>())
            .Select(entry => entry.Details)
            .Concat((await _app.AllAsync<StoredMailServer>()).Select(server => server.EncryptedSecrets))
            .Concat((await _app.AllAsync<MailAttempt>()).Select(attempt => attempt.Outcome));
        Assert.DoesNotContain(stored, text => text.Contains(LoopbackSmtp.Password, StringComparison.Ordinal));
    }

    [Fact]
    public async Task Nothing_is_sent_to_a_server_with_an_unknown_certificate_or_without_the_starttls_asked_for()
    {
        await using var unknown = new LoopbackSmtp(MailSecurity.StartTls);
        await SaveAsync(unknown.Server with { TrustedCertificate = "" }, LoopbackSmtp.Password);
        Assert.Contains("No encrypted connection", (await TestAsync()).Outcome, StringComparison.Ordinal);

        await using var plain = new LoopbackSmtp();
        await SaveAsync(plain.Server with { Security = MailSecurity.StartTls }, "");
        Assert.Contains("STARTTLS", (await TestAsync()).Outcome, StringComparison.Ordinal);
        Assert.Empty(unknown.Received.Concat(plain.Received));
    }

    [Fact]
    public async Task Settings_that_would_give_a_password_away_are_refused()
    {
        var server = new MailServer
        {
            Host = "mail.example.com",
            Address = "air@example.com",
            UserName = "air",
        };
        await SaveAsync(server, "secret");

        Assert.Equal("Password", await RefusedFieldAsync(server with { Host = "other.example.com" }));
        Assert.Equal("Security", await RefusedFieldAsync(server with { Security = MailSecurity.None }));
        Assert.Equal("TokenUrl", await RefusedFieldAsync(server with { TokenUrl = "http://login.example.com/token" }));
        await Assert.ThrowsAsync<NotAllowedException>(() =>
            _app.Get<MailSettings>().ReadAsync(_plant.Manager, MailProtocol.Smtp)
        );
        await Assert.ThrowsAsync<NotAllowedException>(() => _app.Get<DeliveryLog>().ListAsync(_plant.Manager, new()));

        async Task<string?> RefusedFieldAsync(MailServer changed) =>
            (await Assert.ThrowsAsync<RefusedException>(() => SaveAsync(changed, ""))).Field;
    }

    [Fact]
    public async Task Without_a_server_mail_is_written_to_the_outbox_folder_and_said_not_to_be_delivered()
    {
        var (isAccepted, outcome) = await TestAsync();

        Assert.False(isAccepted);
        Assert.StartsWith("Not delivered", outcome, StringComparison.Ordinal);
        Assert.Single(_app.OutboxFolder());
        Assert.Contains(
            "not delivered",
            (await _app.Get<MailHealth>().WarningAsync(_plant.Manager))!.Text,
            StringComparison.Ordinal
        );
    }

    private Task<(bool IsAccepted, string Outcome)> TestAsync() => _app.Get<TestMail>().SendAsync(_administrator);

    private async Task SaveAsync(MailServer server, string password)
    {
        var settings = _app.Get<MailSettings>();
        var form = await settings.ReadAsync(_administrator, MailProtocol.Smtp);
        await settings.SaveAsync(
            _administrator,
            MailProtocol.Smtp,
            server,
            new() { Password = password },
            form.Version
        );
    }
}
