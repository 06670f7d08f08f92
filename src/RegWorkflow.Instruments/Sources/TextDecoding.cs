using System.Text;

namespace RegWorkflow.Instruments.Sources;

/// <summary>Works out a text's encoding from its first bytes, and tells text from binary data.</summary>
internal static class TextDecoding
{
    public static Encoding Windows1252 { get; } = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    // Decided byte by byte, since the first degree sign may come a million lines in.
    private static readonly Encoding Utf8OrWindows1252 = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new Windows1252Fallback()
    );

    public static Encoding Detect(ReadOnlySpan<byte> start)
    {
        var (even, odd) = (0, 0);
        for (var i = 0; i + 1 < start.Length; i += 2)
        {
            even += start[i] == 0 && start[i + 1] != 0 ? 1 : 0;
            odd += start[i] != 0 && start[i + 1] == 0 ? 1 : 0;
        }

        return start switch
        {
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when odd > start.Length / 3 => Encoding.Unicode,
            _ when even > start.Length / 3 => Encoding.BigEndianUnicode,
            _ => Utf8OrWindows1252,
        };
    }

    /// <summary>What the file is, when it is something other than a table in text.</summary>
    public static string? DescribeIfBinary(ReadOnlySpan<byte> start, ReadOnlySpan<char> text)
    {
        if (start.StartsWith("%PDF"u8))
        {
            return "a PDF, a binary format";
        }

        if (start.StartsWith("\"TOB"u8))
        {
            return "in Campbell's binary TOB format, which CardConvert turns into TOA5";
        }

        // A power cut leaves runs of NULs in a logger's file, and serial captures keep their STX and ETX.
        var (controls, letters) = (0, 0);
        foreach (var character in text)
        {
            controls += character is (> '\u0003' and < '\t') or (> '\r' and < '\u001a') or '\u0001' ? 1 : 0;
            letters += character >= ' ' ? 1 : 0;
        }

        return controls * 50 > letters || (letters == 0 && text.Contains('\0')) ? "binary data, not text" : null;
    }

    private sealed class Windows1252Fallback : DecoderFallback
    {
        public override int MaxCharCount => 3;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Characters();

        private sealed class Characters : DecoderFallbackBuffer
        {
            private string _text = "";
            private int _at;

            public override int Remaining => _text.Length - _at;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (_text, _at) = (Windows1252.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => _at < _text.Length ? _text[_at++] : '\0';

            public override bool MovePrevious()
            {
                var moves = _at > 0;
                _at -= moves ? 1 : 0;
                return moves;
            }
        }
    }
}
