using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace RegWorkflow.Instruments.Sources;

/// <summary>An Excel workbook, its cells spelled as unambiguous text so that one reader serves every format.</summary>
internal sealed class Workbook : IDisposable
{
    private readonly IExcelDataReader _reader;
    private readonly string _subject;

    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public Workbook(Stream content, string subject)
    {
        _subject = subject;
        _reader = Guard(() => ExcelReaderFactory.CreateReader(content, new() { LeaveOpen = true }));
    }

    /// <summary>Refuses a workbook that unpacks to too much. Returns the size of the parts that are held in memory.</summary>
    public static long CheckSize(IReadOnlyCollection<ZipArchiveEntry> parts, string subject) =>
        parts.Sum(part => part.Length) > ReadingLimits.UnpackedWorkbookBytes
            ? throw ReadingLimits.TooLarge(subject, ReadingLimits.UnpackedWorkbookBytes)
            : parts
                .Where(part => Path.GetFileNameWithoutExtension(part.Name) is "sharedStrings" or "styles")
                .Sum(part => part.Length);

    /// <summary>The visible sheets.</summary>
    public List<Sheet> Sheets() =>
        Guard(() =>
        {
            var sheets = new List<Sheet>();
            for (var index = 0; index < _reader.ResultsCount; index++, _reader.NextResult())
            {
                var position = index;
                if (_reader.VisibleState is null or "visible")
                {
                    sheets.Add(new(_reader.Name ?? "", () => Open(position)) { IsWorksheet = true });
                }
            }

            return sheets;
        });

    public void Dispose() => _reader.Dispose();

    private Rows Open(int position) =>
        Guard(() =>
        {
            _reader.Reset();
            for (var index = 0; index < position; index++)
            {
                _reader.NextResult();
            }

            return new Rows(this);
        });

    /// <summary>On a damaged file the library throws whatever its parsing runs into.</summary>
    private T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException fault)
        {
            throw new UnreadableFileException($"A password protects {_subject}. Save a copy without one.", fault);
        }
        catch (Exception fault) when (fault is not UnreadableFileException)
        {
            throw Package.Damaged(_subject, fault);
        }
    }

    private sealed class Rows(Workbook workbook) : RowSource
    {
        private const int ExcelRows = 1 << 20;
        private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

        public override bool Read() => workbook.Guard(ReadRow);

        private bool ReadRow()
        {
            var reader = workbook._reader;
            if (!reader.Read())
            {
                return false;
            }

            if (++Line > ExcelRows)
            {
                throw Package.Damaged(workbook._subject);
            }

            Clear();
            for (var column = 0; column < reader.FieldCount; column++)
            {
                Append(Spell(reader, column, out var isNumber), isNumber);
            }

            return true;
        }

        private static string Spell(IExcelDataReader reader, int column, out bool isNumber)
        {
            var value = reader.GetValue(column);
            isNumber = value is double or int;
            return value switch
            {
                null => "",
                double number when IsPercent(reader.GetNumberFormatString(column)) => (number * 100).ToString(
                    "G15",
                    Invariant
                ) + "%",
                DateTime moment => Spell(moment),
                TimeSpan span => Spell(TimeSpan.FromMilliseconds(Math.Round(span.TotalMilliseconds))),
                _ => Convert.ToString(value, Invariant) ?? "",
            };
        }

        private static bool IsPercent(string? format) => format is [.., '0' or '#', '%'];

        /// <summary>A time without a date arrives on the first day of the workbook's calendar.</summary>
        private static string Spell(DateTime moment) =>
            moment switch
            {
                { Year: 1900, DayOfYear: 1, TimeOfDay.Ticks: 0 } => "24:00:00",
                { Year: < 1900 } or { Year: 1900 or 1904, DayOfYear: 1 } => Spell(moment.TimeOfDay),
                { TimeOfDay.Ticks: 0 } => moment.ToString("yyyy-MM-dd", Invariant),
                _ => moment.ToString("yyyy-MM-dd HH:mm:ss.FFF", Invariant),
            };

        private static string Spell(TimeSpan span) =>
            string.Create(
                Invariant,
                $"{(long)span.TotalHours:00}:{span.Minutes:00}:{span.Seconds + span.Milliseconds / 1000.0:00.###}"
            );
    }
}
