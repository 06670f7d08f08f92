namespace RegWorkflow.Instruments.Sources;

/// <summary>Unpacked bytes, refused when there are too many, or when they are not those that the archive promised.</summary>
/// <param name="declaredLength">As the archive records it: gzip keeps only the low 32 bits.</param>
internal sealed class GuardedStream(Stream packed, string subject, long declaredLength) : ForwardStream
{
    private long _count;

    public override int Read(Span<byte> buffer)
    {
        int read;
        try
        {
            read = packed.Read(buffer);
        }
        catch (InvalidDataException fault)
        {
            throw Package.Damaged(subject, fault);
        }

        _count += read;
        if (_count > ReadingLimits.UnpackedBytes)
        {
            throw ReadingLimits.TooLarge(subject, ReadingLimits.UnpackedBytes);
        }

        // The decompressor reports no error when its input simply stops.
        return read > 0 || buffer.IsEmpty || _count == declaredLength ? read : throw Package.Damaged(subject);
    }

    protected override void Dispose(bool disposing)
    {
        packed.Dispose();
        base.Dispose(disposing);
    }
}
