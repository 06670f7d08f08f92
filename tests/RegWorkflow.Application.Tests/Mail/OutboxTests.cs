using System.Net;
using System.Net.Sockets;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Tests.Mail;

public sealed class OutboxTests : IAsyncLifetime
{
    private readonly LoopbackSmtp _smtp = new();
    private TestApp _app = null!;
    private TestPlant _plant = null!;

    public async ValueTask InitializeAsync()
    {
        _app = await TestApp.StartAsync(_smtp.Settings());
        _plant = await TestPlant.AddAsync(_app);
    }

    public async ValueTask DisposeAsync()
    {
        await _app.DisposeAsync();
        await _smtp.DisposeAsync();
    }

    [Fact]
    public async Task An_alert_reaches_the_managers_once_and_its_text_stays_text()
    {
        await _app.AlertAsync(_plant, "one", "Over the limit\r\nBcc: other@example.com");
        await _app.AlertAsync(_plant, "one");
        await _app.SendMailAsync();
        await _app.SendMailAsync();

        var message = Assert.Single(_smtp.Received);
        Assert.Equal(await _app.AddressOfAsync(_plant.Manager), message.Recipient());
        Assert.Equal("Example Mill: Over the limit Bcc: other@example.com", message.Subject);
        Assert.False(message.Headers.Contains("Bcc"));
        Assert.Contains("It &lt;b&gt;did&lt;/b&gt;.", message.HtmlBody, StringComparison.Ordinal);
        Assert.Contains("https://air.example.com/cases/1", message.TextBody, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Retries_back_off_and_the_third_failure_raises_a_warning_that_success_clears()
    {
        _smtp.IsDown = true;
        await _app.AlertAsync(_plant, "one");
        var start = _app.Clock.GetUtcNow();
        int? warnedAt = null;
        for (var minute = 0; minute <= 9; minute++, _app.Clock.Advance(TimeSpan.FromMinutes(1)))
        {
            await _app.SendMailAsync();
            warnedAt ??= await _app.Get<MailHealth>().WarningAsync(_plant.Manager) is { IsFailure: true, Cause: null }
                ? minute
                : null;
        }

        Assert.Equal(
            [0, 1, 3, 8],
            (await _app.AllAsync<MailAttempt>()).Select(attempt => (attempt.At - start).TotalMinutes).Order()
        );
        Assert.Equal(3, warnedAt);

        _smtp.IsDown = false;
        await _app.Get<DeliveryLog>().RetryAsync(Actor.System);
        await _app.SendMailAsync();
        Assert.Single(_smtp.Received);
        Assert.Null(await _app.Get<MailHealth>().WarningAsync(_plant.Manager));
    }

    [Fact]
    public async Task A_message_whose_acknowledgement_was_lost_comes_again_under_the_same_message_id()
    {
        _smtp.LosesAcknowledgements = true;
        await _app.AlertAsync(_plant, "one");
        await _app.SendMailAsync();
        _smtp.LosesAcknowledgements = false;
        await _app.RestartAsync();
        _app.Clock.Advance(TimeSpan.FromMinutes(1));
        await _app.SendMailAsync();

        Assert.Equal(2, _smtp.Received.Count);
        Assert.EndsWith(
            "@example.com",
            Assert.Single(_smtp.Received.Select(m => m.MessageId).Distinct()),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task An_unknown_recipient_is_given_up_with_a_warning_and_holds_nobody_else_back()
    {
        _smtp.UnknownRecipient = await _app.AddressOfAsync(await _app.AddUserAsync(_plant.Id, Role.Manager));
        await _app.AlertAsync(_plant, "one");
        await _app.SendMailAsync();

        Assert.Single(_smtp.Received);
        Assert.Single(await _app.AllAsync<OutgoingMail>(), mail => mail.Status == MailStatus.Refused);
        Assert.Contains(
            _smtp.UnknownRecipient,
            (await _app.Get<MailHealth>().WarningAsync(Actor.System))!.Cause,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Two_processes_on_one_database_send_each_message_once()
    {
        await using var other = SecondProcess(_smtp.Settings());
        for (var number = 0; number < 12; number++)
        {
            await _app.AlertAsync(_plant, $"key {number}", $"Alert {number}");
        }

        await Task.WhenAll(
            Task.Run(_app.SendMailAsync),
            Task.Run(() => other.GetRequiredService<MailSender>().RunAsync(default))
        );

        Assert.Equal(12, _smtp.Received.Count);
        Assert.Equal(12, _smtp.Received.DistinctBy(message => message.Subject).Count());
    }

    [Fact]
    public async Task When_a_process_hangs_with_a_message_another_takes_over_once_its_claim_has_run_out()
    {
        using var silent = new TcpListener(IPAddress.Loopback, 0);
        silent.Start();
        var settings = _smtp.Settings();
        settings["Mail:Smtp:Port"] = $"{((IPEndPoint)silent.LocalEndpoint).Port}";
        await using var other = SecondProcess(settings);
        await _app.AlertAsync(_plant, "one");
        var hanging = other.GetRequiredService<MailSender>().RunAsync(default);
        using (await silent.AcceptSocketAsync())
        {
            _app.Clock.Advance(TimeSpan.FromSeconds(179));
            await _app.SendMailAsync();
            Assert.Empty(_smtp.Received);

            _app.Clock.Advance(TimeSpan.FromSeconds(1));
            await _app.SendMailAsync();
        }

        await hanging;
        Assert.Single(_smtp.Received);
        Assert.Equal(MailStatus.Accepted, Assert.Single(await _app.AllAsync<OutgoingMail>()).Status);
    }

    [Fact]
    public async Task A_secret_link_is_unreadable_while_it_waits_and_gone_afterwards()
    {
        await _app.ChangeAsync(work =>
            _app.Get<Messages>()
                .QueueSecretAsync(work, "new@example.com", new("Welcome", "Hello.", "join?code=open-sesame", "Join"))
        );
        var waiting = Assert.Single(await _app.AllAsync<OutgoingMail>());
        Assert.DoesNotContain("open-sesame", waiting.Text + waiting.Html, StringComparison.Ordinal);

        await _app.RestartAsync();
        await _app.SendMailAsync();

        Assert.Contains("join?code=open-sesame", Assert.Single(_smtp.Received).TextBody, StringComparison.Ordinal);
        var sent = Assert.Single(await _app.AllAsync<OutgoingMail>());
        Assert.Empty(sent.Text + sent.Html);
    }

    [Theory]
    [InlineData(
        "a@example.com; B <b@example.com>,\n c@example.com, A@example.com",
        "a@example.com b@example.com c@example.com"
    )]
    [InlineData("\"Reviewer, Example\" <r@example.com>;", "r@example.com")]
    [InlineData("a@example.com b@example.com", "a@example.com b@example.com")]
    [InlineData("a@example.com, nobody", null)]
    [InlineData("a@", null)]
    [InlineData("a@example.com\r\nBcc: b@example.com", null)]
    public void Typed_addresses_are_all_read_or_refused(string typed, string? expected)
    {
        if (expected is null)
        {
            Assert.Equal("To", Assert.Throws<RefusedException>(() => MailText.Addresses(typed, "To")).Field);
        }
        else
        {
            Assert.Equal(expected, string.Join(' ', MailText.Addresses(typed, "To")));
        }
    }

    private ServiceProvider SecondProcess(Dictionary<string, string?> settings) =>
        new ServiceCollection()
            .AddSingleton<TimeProvider>(_app.Clock)
            .AddRegWorkflow(
                _app.Folder,
                new ConfigurationBuilder().AddInMemoryCollection(_app.Settings).AddInMemoryCollection(settings).Build()
            )
            .BuildServiceProvider();
}
