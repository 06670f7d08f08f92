using System.Text;
using MimeKit;

namespace RegWorkflow.Application.Correspondence;

/// <summary>A saved message as bytes: what kind of file it is, and whether it is whole.</summary>
internal static class MailFile
{
    private static readonly ParserOptions Options = new() { MaxMimeDepth = 50, MaxAddressGroupDepth = 2 };
    private static readonly byte[] CompoundFile = [0xD0, 0xCF, 0x11, 0xE0];

    /// <returns>Null for what is no message. A message reads its parts from the stream for as long as it is used.</returns>
    public static async Task<MimeMessage?> LoadAsync(Stream content)
    {
        // An editor may have put a byte-order mark or empty lines in front, or saved it as UTF-16 or with bare CRs.
        var start = Start(content);
        if (start is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
        {
            using var reader = new StreamReader(content, leaveOpen: true);
            content = new MemoryStream(Encoding.UTF8.GetBytes((await reader.ReadToEndAsync()).TrimStart()));
        }
        else if (start.Contains((byte)'\r') && !start.Contains((byte)'\n'))
        {
            var bytes = new byte[content.Length];
            await content.ReadExactlyAsync(bytes);
            bytes.AsSpan().Replace((byte)'\r', (byte)'\n');
            content = new MemoryStream(bytes);
        }
        else
        {
            content.Position = Math.Max(0, start.AsSpan().IndexOfAnyExcept("\uFEFF\r\n \t"u8));
        }

        try
        {
            var message = await MimeMessage.LoadAsync(Options, content, persistent: true);
            if (message.From.Count > 0 || message.Headers.Contains(HeaderId.MessageId))
            {
                return message;
            }

            message.Dispose();
            return null;
        }
        catch (FormatException)
        {
            return null;
        }
    }

    public static bool IsOutlooks(Stream content) => Start(content).AsSpan().StartsWith(CompoundFile);

    // RFC 2046, 5.1.1: a whole multipart ends in its boundary and two hyphens.
    public static bool IsCutOff(MimeMessage message, Stream content)
    {
        var end = new byte[Math.Min(content.Length, 16_384)];
        content.Seek(-end.Length, SeekOrigin.End);
        content.ReadExactly(end);
        var text = Encoding.Latin1.GetString([.. end.Where(octet => octet != 0)]);
        return message.Body is Multipart whole && !text.Contains($"--{whole.Boundary}--", StringComparison.Ordinal);
    }

    private static byte[] Start(Stream content)
    {
        var start = new byte[Math.Min(content.Length, 1024)];
        content.Position = 0;
        content.ReadExactly(start);
        content.Position = 0;
        return start;
    }
}
