using System.Net;
using System.Net.Sockets;
using System.Text;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Notices;

namespace RegWorkflow.Application.Tests.Mail;

public sealed class SmtpOAuthTests
{
    [Theory]
    [InlineData("")]
    [InlineData("an example refresh token")]
    public async Task A_token_from_either_grant_signs_in_by_xoauth2(string refreshToken)
    {
        await using var app = await TestApp.StartAsync();
        var administrator = await app.MakeAdministratorAsync((await TestPlant.AddAsync(app)).Viewer);
        await using var provider = await LoopbackTokens.StartAsync("example-token", refreshToken);
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        var signIn = ReceiveAsync(listener);
        var settings = app.Get<MailSettings>();
        await settings.SaveAsync(
            administrator,
            MailProtocol.Smtp,
            new()
            {
                Host = "127.0.0.1",
                Port = ((IPEndPoint)listener.LocalEndpoint).Port,
                Security = MailSecurity.None,
                Address = "air@example.com",
                UserName = "air",
                TokenUrl = $"{provider.Urls.Single()}/token",
                ClientId = "example",
            },
            new() { ClientSecret = LoopbackTokens.ClientSecret, RefreshToken = refreshToken },
            (await settings.ReadAsync(administrator, MailProtocol.Smtp)).Version
        );

        Assert.Equal((true, "Accepted by 127.0.0.1: queued"), await app.Get<TestMail>().SendAsync(administrator));
        Assert.Equal("user=air\u0001auth=Bearer example-token\u0001\u0001", await signIn);
    }

    /// <summary>Takes one message and returns its sign-in. The library behind <see cref="LoopbackSmtp"/> has no XOAUTH2.</summary>
    private static async Task<string> ReceiveAsync(TcpListener listener)
    {
        using var client = await listener.AcceptTcpClientAsync();
        using var reader = new StreamReader(client.GetStream());
        var (signIn, inMessage) = ("", false);
        await AnswerAsync("220 localhost");
        while (await reader.ReadLineAsync() is { } line and not "QUIT")
        {
            inMessage &= line != ".";
            if (inMessage)
            {
                continue;
            }

            var words = line.Split(' ');
            signIn = words is ["AUTH", "XOAUTH2", var response] ? response : signIn;
            inMessage = line == "DATA";
            await AnswerAsync(
                words[0] switch
                {
                    "EHLO" => "250-localhost\r\n250 AUTH PLAIN XOAUTH2",
                    "AUTH" => "235 accepted",
                    "DATA" => "354 go on",
                    _ => "250 queued",
                }
            );
        }

        return Encoding.UTF8.GetString(Convert.FromBase64String(signIn));

        ValueTask AnswerAsync(string text) => client.GetStream().WriteAsync(Encoding.ASCII.GetBytes($"{text}\r\n"));
    }
}
