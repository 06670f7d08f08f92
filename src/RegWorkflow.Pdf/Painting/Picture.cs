using System.Buffers.Binary;
using PdfSharp.Drawing;

namespace RegWorkflow.Pdf.Painting;

/// <summary>An image, and the clockwise turn in degrees that stands it upright.</summary>
internal sealed record Picture(XImage Image, int Turn)
{
    public bool Sideways => Turn % 180 != 0;

    public double Width => Sideways ? Image.PixelHeight : Image.PixelWidth;

    public double Height => Sideways ? Image.PixelWidth : Image.PixelHeight;

    /// <summary>Phones store a photograph as the sensor saw it and note the turn in its Exif orientation tag.</summary>
    public static int TurnOf(ReadOnlySpan<byte> jpeg)
    {
        const int orientationTag = 0x0112;
        const int entrySize = 12;
        var start = jpeg[..Math.Min(jpeg.Length, 256)].IndexOf("Exif\0\0"u8);
        if (start < 0 || jpeg.Length < start + 14)
        {
            return 0;
        }

        var tiff = jpeg[(start + 6)..];
        var little = tiff[0] == 'I';
        int directory = Word(tiff[(little ? 4 : 6)..], little);
        var count = directory + 2 <= tiff.Length ? Word(tiff[directory..], little) : 0;
        for (var entry = directory + 2; count-- > 0 && entry + entrySize <= tiff.Length; entry += entrySize)
        {
            if (Word(tiff[entry..], little) == orientationTag)
            {
                return Word(tiff[(entry + 8)..], little) switch
                {
                    3 => 180,
                    6 => 90,
                    8 => 270,
                    _ => 0,
                };
            }
        }

        return 0;
    }

    private static ushort Word(ReadOnlySpan<byte> bytes, bool little) =>
        little ? BinaryPrimitives.ReadUInt16LittleEndian(bytes) : BinaryPrimitives.ReadUInt16BigEndian(bytes);
}
