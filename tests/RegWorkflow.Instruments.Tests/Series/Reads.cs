using System.IO.Compression;
using System.Text;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Instruments.Tests.Series;

/// <summary>A whole file as the reader gives it.</summary>
internal sealed class Reads
{
    private readonly List<(DateTime Time, TimeSpan? Offset, string? Parameter, Reading[] Cells)> _rows = [];

    public Reads(string text, SeriesOptions? options = null)
        : this(Encoding.UTF8.GetBytes(text), options) { }

    public Reads(byte[] file, SeriesOptions? options = null)
    {
        using var reader = Reader = TimeSeriesReader.Open(new MemoryStream(file), options);
        while (reader.Read())
        {
            _rows.Add(
                (
                    reader.Time,
                    reader.Offset,
                    reader.Parameter,
                    [.. reader.Columns.Select(column => reader.Reading(column.Index))]
                )
            );
        }
    }

    public static string LayoutFolder => Path.Combine(AppContext.BaseDirectory, "Series", "Layouts");

    public TimeSeriesReader Reader { get; }

    public DateTime[] Times => [.. _rows.Select(row => row.Time)];

    public TimeSpan? Offset => _rows[0].Offset;

    public string Warnings => string.Join('\n', Reader.Warnings);

    public static string Layout(string name) => File.ReadAllText(Path.Combine(LayoutFolder, $"{name}.txt"));

    public static string Refusal(string text) => Refusal(Encoding.UTF8.GetBytes(text));

    public static string Refusal(byte[] file) => Assert.Throws<UnreadableFileException>(() => new Reads(file)).Message;

    public static byte[] Zip(params (string Name, byte[] Content)[] members)
    {
        var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            foreach (var (name, content) in members)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.Fastest).Open();
                entry.Write(content);
            }
        }

        return packed.ToArray();
    }

    public static byte[] Gzip(byte[] content)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionLevel.Fastest))
        {
            gzip.Write(content);
        }

        return packed.ToArray();
    }

    public Reading[] Cells(string heading, string? parameter = null)
    {
        var column = Reader.Columns.Single(column => column.Heading == heading).Index;
        return
        [
            .. _rows.Where(row => parameter is null || row.Parameter == parameter).Select(row => row.Cells[column]),
        ];
    }

    /// <summary>NaN for all but plain numbers.</summary>
    public double[] Numbers(string heading, string? parameter = null) =>
        [.. Cells(heading, parameter).Select(cell => cell.Word is null ? cell.Value : double.NaN)];
}
