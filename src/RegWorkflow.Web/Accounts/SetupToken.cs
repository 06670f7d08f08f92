using System.Net;
using System.Security.Cryptography;
using System.Text;

namespace RegWorkflow.Web.Accounts;

/// <summary>Keeps a new installation from whoever on the network finds it first.</summary>
internal sealed class SetupToken
{
    private static readonly string[] ProxyHeaders = ["Forwarded", "X-Forwarded-For", "X-Original-For", "X-Real-IP"];

    public string Value { get; } = RandomNumberGenerator.GetHexString(24, lowercase: true);

    /// <summary>A proxy on this machine also connects from loopback, so the host name and headers count too.</summary>
    public static bool IsNeededBy(HttpContext context) =>
        context.Connection.RemoteIpAddress is not { } address
        || !IPAddress.IsLoopback(address)
        || !Uri.TryCreate($"http://{context.Request.Host.Host}", UriKind.Absolute, out var host)
        || !host.IsLoopback
        || ProxyHeaders.Any(context.Request.Headers.ContainsKey);

    public bool Matches(string typed) =>
        CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(typed.Trim()), Encoding.UTF8.GetBytes(Value));
}
