using System.Globalization;

namespace RegWorkflow.Benchmarks.Importing;

/// <summary>Made-up minute data in ten channels: seeded noise around a daily cycle, one cell in 200 blank.</summary>
internal static class MinuteFile
{
    public const int RowsInAYear = 525_600;

    private static readonly (string Heading, double Level, string Format)[] Channels =
    [
        ("NOx", 45, "F2"),
        ("SO2", 120, "F2"),
        ("CO", 30, "F2"),
        ("O2", 6, "F3"),
        ("CO2", 12, "F2"),
        ("Opacity", 7, "F2"),
        ("Flow", 85_000, "F0"),
        ("Moisture", 11, "F2"),
        ("NH3", 3, "F3"),
        ("HCl", 15, "F2"),
    ];

    public static IEnumerable<string> Headings => Channels.Select(channel => channel.Heading);

    public static string Write(string folder, int years)
    {
        var path = Path.Combine(folder, $"{years}-years.csv");
        var random = new Random(808);
        using var file = File.CreateText(path);
        file.Write($"Timestamp,{string.Join(',', Headings)}\r\n");
        for (var row = 0; row < years * RowsInAYear; row++)
        {
            file.Write(
                new DateTime(2015, 1, 1).AddMinutes(row).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture)
            );
            var cycle = 0.9 + (0.1 * Math.Sin(row * Math.Tau / 1440));
            foreach (var (_, level, format) in Channels)
            {
                file.Write(',');
                file.Write(
                    random.Next(200) == 0
                        ? ""
                        : (level * (cycle + (0.2 * random.NextDouble()))).ToString(format, CultureInfo.InvariantCulture)
                );
            }

            file.Write("\r\n");
        }

        return path;
    }
}
