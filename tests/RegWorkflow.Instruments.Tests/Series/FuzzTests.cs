using System.Globalization;
using System.Text;
using RegWorkflow.Instruments.Series;
using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.Tests.Series;

/// <summary>Seeded damage to the layouts: each file is read or refused, within a bound on memory.</summary>
public sealed class FuzzTests
{
    private const long MostAllocated = 200_000_000;

    private static readonly int Rounds = int.Parse(
        Environment.GetEnvironmentVariable("REGWORKFLOW_FUZZ_ROUNDS") ?? "2000",
        CultureInfo.InvariantCulture
    );

    private static readonly string[] Splinters =
    [
        "\"",
        ",",
        ";",
        "\t",
        " ",
        "\n",
        "\r",
        "\0",
        ":",
        "/",
        "-",
        ".",
        "=",
        "[",
        "]",
        "<",
        ">",
        "e999",
        "99999999999999999999",
        "24:00",
        "PM",
        "+14:00",
        "0001-01-01",
        "9999-12-31",
        "\ufeff",
        "Time",
        "Date",
        "sep=",
        "Elapsed (min)",
        "Parameter: ",
        "<tr>",
        "<td colspan=99999>",
        "\ud83d\ude00",
        "٣",
        "0",
        "-1",
    ];

    [Fact(Timeout = 900_000)]
    public async Task No_damage_crashes_a_reader() =>
        await Task.Run(
            () =>
            {
                var texts = Directory
                    .GetFiles(Reads.LayoutFolder)
                    .Order(StringComparer.Ordinal)
                    .Select(File.ReadAllBytes)
                    .ToArray();
                byte[][] packed =
                [
                    ResavingTests.ExampleWorkbook(),
                    Reads.Gzip(texts[0]),
                    Reads.Zip(("a", texts[1]), ("b", texts[2])),
                ];
                var read = 0;
                for (var seed = 0; seed < Rounds; seed++)
                {
                    var random = new Random(seed);
                    var file = Damaged(
                        seed % 10 == 0 ? packed[seed / 10 % packed.Length] : texts[random.Next(texts.Length)],
                        texts,
                        random
                    );
                    var before = GC.GetAllocatedBytesForCurrentThread();
                    read += Survives(seed, file, ReadSeries) ? 1 : 0;
                    Survives(seed, file, ReadTable);
                    Assert.True(
                        GC.GetAllocatedBytesForCurrentThread() - before < MostAllocated,
                        $"Seed {seed} took too much memory."
                    );
                }

                // Were nearly all refused at the door, the test would reach little of the reader.
                Assert.InRange(read, Rounds / 2, Rounds - 1);
            },
            TestContext.Current.CancellationToken
        );

    private static bool Survives(int seed, byte[] file, Action<Stream> read)
    {
        try
        {
            read(new MemoryStream(file));
            return true;
        }
        catch (UnreadableFileException)
        {
            return false;
        }
        catch (Exception crash)
        {
            throw new InvalidOperationException(
                $"Seed {seed}:\n{Encoding.UTF8.GetString(file, 0, Math.Min(file.Length, 1_000))}",
                crash
            );
        }
    }

    private static void ReadSeries(Stream file)
    {
        using var reader = TimeSeriesReader.Open(file, new() { Today = new(2027, 1, 4) });
        reader.MeasureCadence().Step();
        var summary = new SeriesSummary(reader);
        while (reader.Read())
        {
            summary.AddRow();
            Assert.All(reader.Columns, column => Assert.NotEqual("", reader.Unit(column.Index)));
        }

        Assert.InRange(summary.First, new(1890, 1, 1), summary.Last);
    }

    private static void ReadTable(Stream file)
    {
        foreach (var row in TableFile.Read(file).Under(new Heading("NOx") { Optional = true }).Rows)
        {
            _ = (row[1].TryNumber(out _), row[0].Offset, row[0].HasDate ? row[0].Moment() : null);
        }
    }

    private static byte[] Damaged(byte[] original, byte[][] others, Random random)
    {
        List<byte> file = [.. original];
        for (var changes = random.Next(1, 6); changes > 0 && file.Count > 0; changes--)
        {
            var at = random.Next(file.Count);
            var length = random.Next(Math.Min(60, file.Count - at) + 1);
            var splinter = Encoding.UTF8.GetBytes(Splinters[random.Next(Splinters.Length)]);
            switch (random.Next(12))
            {
                case < 2:
                    file[at] = (byte)random.Next(256);
                    break;
                case < 4:
                    file.RemoveRange(at, length);
                    break;
                case 4:
                    file.RemoveRange(at, file.Count - at);
                    break;
                case 5:
                    file.InsertRange(at, others[random.Next(others.Length)]);
                    break;
                case 6:
                    file.InsertRange(
                        at,
                        [.. Enumerable.Repeat(file.GetRange(at, length), random.Next(2, 40)).SelectMany(bytes => bytes)]
                    );
                    break;
                default:
                    file.InsertRange(at, splinter);
                    break;
            }
        }

        return [.. file];
    }
}
