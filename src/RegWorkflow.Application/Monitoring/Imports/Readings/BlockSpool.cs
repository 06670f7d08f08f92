using Microsoft.Win32.SafeHandles;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Monitoring.Imports.Readings;

/// <summary>Keeps packed days on disk until they are stored, so that memory does not grow with the file.</summary>
internal sealed class BlockSpool(DataFolder folder) : IDisposable
{
    /// <summary>Fifty channels for ten years, with room to spare.</summary>
    public const int MostBlocks = 250_000;

    private readonly SafeFileHandle _file = File.OpenHandle(
        Path.Combine(Directory.CreateDirectory(folder.Scratch).FullName, $"{Guid.NewGuid():N}.blocks"),
        FileMode.CreateNew,
        FileAccess.ReadWrite,
        options: FileOptions.DeleteOnClose
    );

    private long _length;
    private int _blocks;

    public Place Write(byte[] block)
    {
        if (++_blocks > MostBlocks)
        {
            throw new RefusedException(
                "The file covers too many days, or its rows are far out of order. Sort it by time, or split it."
            );
        }

        try
        {
            RandomAccess.Write(_file, block, _length);
        }
        catch (IOException failure) when (FullDisk.Caused(failure))
        {
            throw FullDisk.Refusal();
        }

        _length += block.Length;
        return new(_length - block.Length, block.Length);
    }

    public byte[] Read(Place place)
    {
        var block = new byte[place.Length];
        return RandomAccess.Read(_file, block, place.Offset) == block.Length ? block : throw new EndOfStreamException();
    }

    public void Dispose() => _file.Dispose();

    public readonly record struct Place(long Offset, int Length);
}
