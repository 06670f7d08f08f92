using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Application.Tests.Correspondence;

/// <summary>Dovecot on a free loopback port, with TLS, one mailbox and a folder of its own.</summary>
internal sealed class LoopbackImap : IAsyncDisposable
{
    /// <summary>Also the access token that it takes by XOAUTH2.</summary>
    public const string Password = "an-example-mailbox-password";

    private const string Program = "/usr/sbin/dovecot";

    private readonly string _folder = Directory.CreateTempSubdirectory("regworkflow-imap-").FullName;
    private readonly int _port = FreePort();
    private Process? _process;
    private int _delivered;

    public MailServer Server =>
        new()
        {
            Host = "127.0.0.1",
            Port = _port,
            Security = MailSecurity.Tls,
            Address = "replies@example.com",
            UserName = "replies",
            TrustedCertificate = TestCertificate.Fingerprint,
        };

    /// <summary>The names of the message files. Maildir appends an S to one that has been read.</summary>
    public IEnumerable<string> Files =>
        Directory
            .EnumerateFiles(In("mail"), "*.example*", SearchOption.AllDirectories)
            .Select(path => Path.GetFileName(path));

    private string Configuration => In("dovecot.conf");

    public static async Task<LoopbackImap> StartAsync()
    {
        Needs.Present(
            File.Exists(Program) && File.Exists("/usr/lib/dovecot/imap"),
            "Dovecot is not installed (Debian: dovecot-imapd)."
        );
        var imap = new LoopbackImap();
        await imap.ConfigureAsync();
        imap._process = Process.Start(Program, ["-F", "-c", imap.Configuration]);
        await imap.WaitUntilItListensAsync();
        return imap;
    }

    /// <summary>Delivers as a mail server does: by moving a finished file into the Maildir.</summary>
    public void Deliver(string message, DateTimeOffset at)
    {
        var name = $"{1_000_000 + ++_delivered}.M1P1.example";
        File.WriteAllText(In("mail", "tmp", name), message, new UTF8Encoding(false));
        File.SetLastWriteTimeUtc(In("mail", "tmp", name), at.UtcDateTime);
        File.Move(In("mail", "tmp", name), In("mail", "new", name));
    }

    public async ValueTask DisposeAsync()
    {
        _process!.Kill(entireProcessTree: true);
        await _process.WaitForExitAsync();
        _process.Dispose();
        Directory.Delete(_folder, recursive: true);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private string In(params string[] parts) => Path.Combine([_folder, .. parts]);

    // Dovecot reads no mail as root, so root lends it the accounts that its package made.
    private async Task ConfigureAsync()
    {
        var (user, loginUser) = Environment.IsPrivilegedProcess
            ? ("dovecot", "dovenull")
            : (Environment.UserName, Environment.UserName);
        using var id = Process.Start(new ProcessStartInfo("id", ["-gn", user]) { RedirectStandardOutput = true })!;
        var group = (await id.StandardOutput.ReadToEndAsync()).Trim();
        foreach (var path in new[] { _folder, In("mail"), In("mail", "tmp"), In("mail", "new"), In("mail", "cur") })
        {
            Directory.CreateDirectory(path);
            if (!OperatingSystem.IsWindows())
            {
                File.SetUnixFileMode(path, (UnixFileMode)Convert.ToInt32(path == _folder ? "755" : "777", 8));
            }
        }

        await File.WriteAllTextAsync(In("cert.pem"), TestCertificate.Value.ExportCertificatePem());
        await File.WriteAllTextAsync(In("key.pem"), TestCertificate.KeyPem);
        await File.WriteAllTextAsync(
            Configuration,
            $$"""
            base_dir = {{In("run")}}
            state_dir = {{In("state")}}
            log_path = {{In("log")}}
            protocols = imap
            listen = 127.0.0.1
            default_internal_user = {{user}}
            default_internal_group = {{group}}
            default_login_user = {{loginUser}}
            first_valid_uid = 1
            ssl = required
            ssl_cert = <{{In("cert.pem")}}
            ssl_key = <{{In("key.pem")}}
            auth_mechanisms = plain xoauth2
            auth_failure_delay = 0
            mail_location = maildir:{{In("mail")}}
            passdb {
              driver = static
              args = password={{Password}} nodelay=y
            }
            userdb {
              driver = static
              args = uid={{user}} gid={{group}} home={{In("mail")}}
            }
            service anvil {
              chroot =
              unix_listener anvil-auth-penalty {
                mode = 0
              }
            }
            service imap-login {
              chroot =
              inet_listener imap {
                port = 0
              }
              inet_listener imaps {
                port = {{_port}}
              }
            }

            """
        );
    }

    private async Task WaitUntilItListensAsync()
    {
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(1));
        while (true)
        {
            Assert.False(
                _process!.HasExited,
                $"Dovecot stopped. {(File.Exists(In("log")) ? await File.ReadAllTextAsync(In("log")) : "")}"
            );
            try
            {
                using var probe = new TcpClient();
                await probe.ConnectAsync(IPAddress.Loopback, _port, patience.Token);
                return;
            }
            catch (SocketException)
            {
                await Task.Delay(50, patience.Token);
            }
        }
    }
}
