using System.Security.Cryptography;
using System.Text;

namespace RegWorkflow.Application.Accounts;

/// <summary>Random secrets. They are too long to guess, so a plain hash is all that storing one needs.</summary>
internal static class Secrets
{
    public static string New() => RandomNumberGenerator.GetHexString(48, lowercase: true);

    /// <summary>For copying by eye: 79 bits, without the letters and digits that look alike.</summary>
    public static string Readable() =>
        string.Join(
            '-',
            Enumerable.Range(0, 4).Select(_ => RandomNumberGenerator.GetString("abcdefghjkmnpqrstuvwxyz23456789", 4))
        );

    public static string HashOf(string secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret)));
}
