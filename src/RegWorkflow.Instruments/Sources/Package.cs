using System.Buffers.Binary;
using System.IO.Compression;

namespace RegWorkflow.Instruments.Sources;

/// <summary>Opens a file by its content, whatever its name, and lists the sheets in it.</summary>
internal sealed class Package : IDisposable
{
    private const int BlockSize = 64 * 1024;

    private readonly List<IDisposable> _owned = [];
    private readonly List<Sheet> _sheets = [];
    private readonly List<string> _warnings = [];
    private readonly Stream _file;
    private long _unpacked;
    private long _inMemory;
    private int _members;

    /// <summary>Leaves the stream open. One that cannot seek is first copied to a temporary file.</summary>
    public Package(Stream file)
    {
        try
        {
            _file = file.CanSeek ? file : Spool(file);
            if (_file.Length > ReadingLimits.UnpackedBytes)
            {
                throw ReadingLimits.TooLarge(Subject(""), ReadingLimits.UnpackedBytes);
            }

            Add(new("", () => Rewound(_file), Depth: 0));
            _sheets = _sheets.ConvertAll(SplitRows.WhereNeeded);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public IReadOnlyList<Sheet> Sheets => _sheets;
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>How far into the file the reading is, from 0 to 1.</summary>
    public double Progress => (double)_file.Position / Math.Max(1, _file.Length);

    public static UnreadableFileException Damaged(string subject, Exception? cause = null) =>
        new($"The content of {subject} is truncated or damaged. Copy or export it again.", cause);

    public static string Subject(string name) => name.Length == 0 ? "the file" : $"\"{name}\"";

    public void Dispose()
    {
        _owned.Reverse();
        _owned.ForEach(owned => owned.Dispose());
        _owned.Clear();
    }

    private void Add(Part part)
    {
        var start = new byte[Delimiters.SampleLength];
        var stream = part.Open();
        start = start[..stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
        if (!stream.CanSeek)
        {
            stream.Dispose();
        }

        switch (start)
        {
            case [0x50, 0x4B, 3, 4, ..] or [0x50, 0x4B, 5, 6, ..]:
                AddZip(part, Seekable(part));
                break;
            case [0x1F, 0x8B, ..]:
                AddGzip(part, Seekable(part));
                break;
            case [0xD0, 0xCF, 0x11, 0xE0, ..]
            or [0x09, 0x00 or 0x02 or 0x04 or 0x08, < 0x20, 0x00, _, < 0x07, 0x10, 0x00, ..]:
                AddWorkbook(part, Seekable(part));
                break;
            default:
                AddText(part, start);
                break;
        }
    }

    private void AddText(Part part, byte[] start)
    {
        var encoding = TextDecoding.Detect(start);
        var sample = encoding.GetString(start).TrimStart('\ufeff');
        var fault = TextDecoding.DescribeIfBinary(start, sample)
            ?? (string.IsNullOrWhiteSpace(sample) && start.Length < Delimiters.SampleLength ? "empty" : null);
        if (fault is not null && part.Name.Length > 0)
        {
            _warnings.Add($"\"{part.Name}\" was left out: it is {fault}.");
            return;
        }

        if (fault is not null)
        {
            throw new UnreadableFileException(
                $"The file is {fault}. Export the data as CSV, text or an Excel workbook."
            );
        }

        TextReader OpenText()
        {
            var stream = part.Open();
            return new StreamReader(
                stream,
                encoding,
                detectEncodingFromByteOrderMarks: false,
                BlockSize,
                leaveOpen: stream.CanSeek
            );
        }

        if (MarkupRows.Recognizes(sample))
        {
            _sheets.Add(new(part.Name, () => new MarkupRows(OpenText())));
            return;
        }

        var delimiter = Delimiters.Detect(sample);
        _sheets.Add(new(part.Name, () => new DelimitedRows(OpenText(), delimiter)));
    }

    private void AddGzip(Part part, Stream packed)
    {
        Span<byte> trailer = stackalloc byte[4];
        packed.Position = Math.Max(0, packed.Length - trailer.Length);
        packed.ReadAtLeast(trailer, trailer.Length, throwOnEndOfStream: false);
        var length = BinaryPrimitives.ReadUInt32LittleEndian(trailer);
        if (length > ReadingLimits.UnpackedBytes)
        {
            throw new UnreadableFileException(
                $"The content of {Subject(part.Name)} is truncated, or its unpacked size is past the limit."
            );
        }

        CountUnpacked(length);
        Add(
            part.Inner(part.Name, () =>
                new GuardedStream(
                    new GZipStream(Rewound(packed), CompressionMode.Decompress, leaveOpen: true),
                    Subject(part.Name),
                    length
                )
            )
        );
    }

    private void AddZip(Part part, Stream packed)
    {
        var archive = Unzipping(part, () => Own(new ZipArchive(packed, ZipArchiveMode.Read, leaveOpen: true)));
        var entries = Unzipping(part, () => archive.Entries);
        if ((_members += entries.Count) > ReadingLimits.ArchiveMembers)
        {
            throw ReadingLimits.Exceeded("The archive holds", ReadingLimits.ArchiveMembers, "files");
        }

        foreach (var entry in entries)
        {
            CountUnpacked(entry.Length);
        }

        if (entries.Any(entry => entry.FullName.Replace('\\', '/') is "xl/workbook.xml" or "xl/workbook.bin"))
        {
            _inMemory += Workbook.CheckSize(entries, Subject(part.Name));
            AddWorkbook(part, packed);
            return;
        }

        if (entries.Any(entry => entry.FullName is "[Content_Types].xml" or "mimetype"))
        {
            throw new UnreadableFileException(
                $"The format of {Subject(part.Name)} is that of an office document other than an Excel workbook. Save the data as .xlsx or CSV."
            );
        }

        var members = entries.Where(entry =>
            entry.Name is not ("" or ['.', ..]) && !entry.FullName.StartsWith("__MACOSX", StringComparison.Ordinal)
        );
        foreach (var entry in members.OrderBy(entry => entry.FullName, StringComparer.OrdinalIgnoreCase))
        {
            var name = Join(part.Name, entry.FullName);
            if (entry.IsEncrypted)
            {
                throw new UnreadableFileException($"\"{name}\" is protected by a password. Unpack it first.");
            }

            Add(part.Inner(name, () => new GuardedStream(Unzipping(part, entry.Open), Subject(name), entry.Length)));
        }
    }

    private void AddWorkbook(Part part, Stream content)
    {
        CheckMemory();
        var workbook = Own(new Workbook(Rewound(content), Subject(part.Name)));
        _sheets.AddRange(workbook.Sheets().Select(sheet => sheet with { Name = Join(part.Name, sheet.Name) }));
    }

    private Stream Seekable(Part part)
    {
        var stream = part.Open();
        if (stream.CanSeek)
        {
            return stream;
        }

        using (stream)
        {
            var copy = Own(new MemoryStream());
            var block = new byte[BlockSize];
            while (stream.Read(block) is > 0 and var read)
            {
                _inMemory += read;
                CheckMemory();
                copy.Write(block, 0, read);
            }

            return Rewound(copy);
        }
    }

    private FileStream Spool(Stream file)
    {
        var copy = Own(File.Create(Path.GetTempFileName(), BlockSize, FileOptions.DeleteOnClose));
        var block = new byte[BlockSize];
        while (copy.Position <= ReadingLimits.UnpackedBytes && file.Read(block) is > 0 and var read)
        {
            copy.Write(block, 0, read);
        }

        return copy;
    }

    private void CountUnpacked(long length)
    {
        if (length is < 0 or > ReadingLimits.UnpackedBytes || (_unpacked += length) > ReadingLimits.UnpackedBytes)
        {
            throw ReadingLimits.TooLarge("the archive", ReadingLimits.UnpackedBytes);
        }
    }

    private void CheckMemory()
    {
        if (_inMemory > ReadingLimits.BytesInMemory)
        {
            throw ReadingLimits.TooLarge("the workbook texts and inner archives", ReadingLimits.BytesInMemory);
        }
    }

    private T Own<T>(T resource)
        where T : IDisposable
    {
        _owned.Add(resource);
        return resource;
    }

    private static T Unzipping<T>(Part part, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (Exception fault)
            when (fault is InvalidDataException or IOException or ArgumentException or NotSupportedException)
        {
            throw Damaged(Subject(part.Name), fault);
        }
    }

    private static Stream Rewound(Stream stream)
    {
        stream.Position = 0;
        return stream;
    }

    private static string Join(string outer, string inner) => outer.Length == 0 ? inner : $"{outer}/{inner}";

    /// <summary>A file or a member. A stream that can seek is shared and stays open; any other is the caller's.</summary>
    private sealed record Part(string Name, Func<Stream> Open, int Depth)
    {
        public Part Inner(string name, Func<Stream> open) =>
            Depth < ReadingLimits.ArchiveDepth
                ? new(name, open, Depth + 1)
                : throw new UnreadableFileException(
                    $"The archives are nested deeper than the limit of {ReadingLimits.ArchiveDepth}. Unpack them first."
                );
    }
}
