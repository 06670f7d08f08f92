using System.Globalization;
using System.Text;
using ClosedXML.Excel;

namespace RegWorkflow.Instruments.Tests.Series;

/// <summary>Seeded tables, saved in the ways that Excel, Windows and other locales save them, come back exactly.</summary>
public sealed class ResavingTests
{
    private static readonly string[] Headings = ["NOx ppm", "Flow", "Stack °F"];

    private static readonly string[] Cultures =
    [
        "en-US",
        "en-GB",
        "de-DE",
        "fr-FR",
        "fr-CA",
        "es-ES",
        "nl-NL",
        "pl-PL",
        "sv-SE",
        "de-CH",
        "pt-BR",
        "ja-JP",
        "fi-FI",
    ];

    private static readonly Encoding[] Encodings =
    [
        new UTF8Encoding(false),
        new UTF8Encoding(true),
        Encoding.Unicode,
        Encoding.BigEndianUnicode,
        new UnicodeEncoding(false, false),
        Encoding.UTF32,
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!,
    ];

    [Fact]
    public void Text_in_any_locale_encoding_and_delimiter()
    {
        for (var seed = 0; seed < 400; seed++)
        {
            var random = new Random(seed);
            var (times, values) = Table(random);
            var culture = CultureInfo.GetCultureInfo(Pick(random, Cultures));
            var (delimiter, quotesAll, splitsStamp, format) = (
                Pick(random, [",", ";", "\t", "|"]),
                random.Next(4) == 0,
                random.Next(2) == 0,
                Pick(random, ["0.00", "#,0.00", "0.00000000E+00"])
            );
            string Line(IEnumerable<string> cells) =>
                string.Join(
                    delimiter,
                    cells.Select(cell =>
                        quotesAll || cell.Contains(delimiter, StringComparison.Ordinal) ? $"\"{cell}\"" : cell
                    )
                );

            List<string> lines =
            [
                .. Pick<string[]>(
                    random,
                    [
                        [],
                        ["Example Mill"],
                        [Line(["Exported", "2026-04-30", "", ""]), ""],
                        [$"sep={delimiter}"],
                    ]
                ),
            ];
            lines.Add(Line([.. splitsStamp ? ["Date", "Time"] : (string[])["Date/Time"], .. Headings]));
            lines.AddRange(
                times.Select(
                    (time, row) =>
                        Line([
                            .. splitsStamp
                                ? [time.ToString("d", culture), time.ToString("T", culture)]
                                : (string[])[time.ToString("G", culture)],
                            .. values.Select(column =>
                                double.IsNaN(column[row]) ? "" : column[row].ToString(format, culture)
                            ),
                        ])
                )
            );
            lines.AddRange(
                Pick<string[]>(
                    random,
                    [
                        [],
                        [""],
                        ["", Line(["", "", "", ""]), ""],
                        ["End of report", ""],
                    ]
                )
            );
            var (text, encoding) = (
                string.Join(Pick(random, ["\n", "\r\n", "\r"]), lines).Replace('\u202f', '\u00a0').Replace('−', '-'),
                Pick(random, Encodings)
            );
            byte[] file = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];

            var read = new Reads(
                Pick<Func<byte[]>>(random, [() => file, () => Reads.Gzip(file), () => Reads.Zip(("export", file))])()
            );

            Assert.True(Matches(read, times, values), $"Seed {seed}, {culture}:\n{text}\n{read.Warnings}");
        }
    }

    [Theory]
    [InlineData(false, false)]
    [InlineData(true, false)]
    [InlineData(true, true)]
    public void A_workbook_with_a_cover_sheet(bool splitsStamp, bool from1904)
    {
        var (times, values) = Table(new(1));

        var read = new Reads(Workbook(times, values, splitsStamp, from1904));

        Assert.True(Matches(read, times, values), read.Warnings);
    }

    [Fact]
    public void The_files_of_an_archive_are_read_as_one_and_others_are_named()
    {
        var (first, second) = (
            "Time,NOx,O2\n2026-03-14 08:00,1,5\n"u8.ToArray(),
            "Time;O2;NOx\n15.03.2026 08:00;6,5;2,5\n"u8.ToArray()
        );

        var read = new Reads(
            Reads.Zip(
                ("b/15.csv", second),
                ("a.zip", Reads.Zip(("14.csv", first))),
                ("notes.pdf", "%PDF-1.4"u8.ToArray())
            )
        );

        Assert.Equal([1, 2.5], read.Numbers("NOx"));
        Assert.Contains("\"notes.pdf\" was left out", read.Warnings);
    }

    internal static byte[] ExampleWorkbook()
    {
        var (times, values) = Table(new(1));
        return Workbook(times, values, splitsStamp: true, from1904: false);
    }

    private static byte[] Workbook(DateTime[] times, double[][] values, bool splitsStamp, bool from1904)
    {
        using var book = new XLWorkbook { Use1904DateSystem = from1904 };
        book.AddWorksheet("Cover")
            .Cell(1, 1)
            .InsertData(new[] { new object[] { "Printed", new DateTime(2026, 4, 30) } });
        var sheet = book.AddWorksheet("Data");
        object[] headings = [.. splitsStamp ? ["Date", "Time"] : (string[])["Date/Time"], .. Headings];
        var rows = times.Select(
            object?[] (time, row) =>
                [
                    .. splitsStamp ? [time.Date, time.TimeOfDay] : (object[])[time],
                    .. values.Select(column => double.IsNaN(column[row]) ? null : (object)column[row]),
                ]
        );
        sheet.Cell(3, 2).InsertData(rows.Prepend(headings));
        var file = new MemoryStream();
        book.SaveAs(file);
        return file.ToArray();
    }

    /// <summary>After the twelfth of a month, so that the data settle the order of day and month.</summary>
    private static (DateTime[] Times, double[][] Values) Table(Random random)
    {
        var (start, step, rows) = (
            new DateTime(2026, random.Next(1, 13), random.Next(13, 27)).AddMinutes(random.Next(1440)),
            Pick(random, [10, 60, 3600]),
            random.Next(3, 40)
        );
        double[] Column(int least, int most) =>
            [
                .. Enumerable
                    .Range(0, rows)
                    .Select(row => row > 0 && random.Next(8) == 0 ? double.NaN : random.Next(least, most) / 100.0),
            ];
        return (
            [.. Enumerable.Range(0, rows).Select(row => start.AddSeconds(row * step))],
            [Column(-200, 9_000), Column(50_000, 300_000_000), Column(20_000, 150_000)]
        );
    }

    private static bool Matches(Reads read, DateTime[] times, double[][] values) =>
        read.Times.SequenceEqual(times)
        && Headings
            .Zip(values)
            .All(column =>
                read.Reader.Find(column.First) is not null && read.Numbers(column.First).SequenceEqual(column.Second)
            );

    private static T Pick<T>(Random random, T[] choices) => choices[random.Next(choices.Length)];
}
