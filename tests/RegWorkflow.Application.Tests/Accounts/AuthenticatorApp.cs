using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;

namespace RegWorkflow.Application.Tests.Accounts;

/// <summary>RFC 6238, as a phone works it out.</summary>
internal static class AuthenticatorApp
{
    /// <param name="stepsAhead">A step is 30 seconds. Identity goes by the real clock, and so does this.</param>
    public static string Code(string base32Key, int stepsAhead = 0)
    {
        var bits = string.Concat(
            base32Key.Where(char.IsLetterOrDigit).Select(c => $"{"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567".IndexOf(c):B5}")
        );
        byte[] key = [.. bits.Chunk(8).Select(octet => Convert.ToByte(new string(octet), 2))];
        var step = new byte[8];
        BinaryPrimitives.WriteInt64BigEndian(
            step,
            TimeProvider.System.GetUtcNow().ToUnixTimeSeconds() / 30 + stepsAhead
        );
        var hash = CryptographicOperations.HmacData(HashAlgorithmName.SHA1, key, step);
        var number = BinaryPrimitives.ReadInt32BigEndian(hash.AsSpan(hash[^1] & 15)) & int.MaxValue;
        return (number % 1_000_000).ToString("D6", CultureInfo.InvariantCulture);
    }
}
