using System.Globalization;

namespace RegWorkflow.Instruments;

/// <summary>The sizes past which a file is refused. docs/importing.md states them.</summary>
public static class ReadingLimits
{
    public const int Columns = 2_000;
    public const int LineLength = 100_000;
    public const int SeriesRows = 20_000_000;
    public const int SeriesParameters = 5_000;
    public const int TableCells = 2_000_000;
    public const int ArchiveMembers = 5_000;
    public const int ArchiveDepth = 3;
    public const long UnpackedBytes = 2_000 * Megabyte;
    public const long UnpackedWorkbookBytes = 600 * Megabyte;

    /// <summary>What cannot be streamed: a workbook's texts, and workbooks and archives inside an archive.</summary>
    public const long BytesInMemory = 100 * Megabyte;

    private const long Megabyte = 1_000_000;

    internal static UnreadableFileException Exceeded(string subject, long limit, string unit) =>
        new(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{subject} more than the limit of {limit:N0} {unit}. Split the data into smaller files."
            )
        );

    internal static UnreadableFileException TooLarge(string subject, long limit) =>
        Exceeded($"The unpacked size of {subject} is", limit / Megabyte, "MB");
}
