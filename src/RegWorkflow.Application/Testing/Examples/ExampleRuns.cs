using System.Globalization;
using System.Text;

namespace RegWorkflow.Application.Testing.Examples;

/// <summary>Made-up files of a tester, for the example to upload.</summary>
internal static class ExampleRuns
{
    public const string StackTestRuns = """
        Parameter,Run 1,Run 2,Run 3
        Start time,8:30,9:50,11:10
        End time,9:30,10:50,12:10
        Heat input (MMBtu/hr),80.2,81.0,79.6
        NOx (ppm),58.4,60.1,59.2
        CO (ppm),31.5,29.8,33.0
        O2 (%),4.12,4.05,4.18
        """;

    public static string RataRuns(int count) =>
        Lines(
            "Run,Start,End,Load (MMBtu/hr),NOx RM (ppm),NOx CEMS (ppm),CO RM (ppm),CO CEMS (ppm),O2 RM (%),O2 CEMS (%)",
            count,
            run =>
                $"{run + 1},{Start(run):H:mm},{Start(run).AddMinutes(21):H:mm},{212 + 4 * Math.Sin(run):F0},{Gases(run * 30, false).Nox:F1},{Gases(run * 30, true).Nox:F1},{Gases(run * 30, false).Co:F1},{Gases(run * 30, true).Co:F1},{Gases(run * 30, false).O2:F2},{Gases(run * 30, true).O2:F2}"
        );

    public static TimeOnly Start(int run) => new TimeOnly(8, 0).AddMinutes(30 * run);

    public static MemoryStream Log(DateOnly day, bool cems) =>
        File(
            Lines("Time,NOx (ppm),CO (ppm),O2 (%)", 320, minute =>
                $"{day.ToDateTime(Start(0)).AddMinutes(minute - 10):yyyy-MM-dd HH:mm},{Gases(minute, cems).Nox:F1},{Gases(minute, cems).Co:F1},{Gases(minute, cems).O2:F2}"
            )
        );

    public static MemoryStream File(string text) => new(Encoding.UTF8.GetBytes(text));

    private static (double Nox, double Co, double O2) Gases(int minute, bool cems)
    {
        var swing = Math.Sin(minute / 37.0) + 0.3 * Math.Sin(minute / 2.3);
        var error = cems ? 1 + 0.8 * Math.Sin(minute / 23.0) + 0.3 * Math.Sin(minute * 1.7) : 0;
        return (62 + 2.5 * swing + 1.1 * error, 84 - 6 * swing - 1.6 * error, 3.9 + 0.2 * swing + 0.05 * error);
    }

    private static string Lines(string headings, int count, Func<int, FormattableString> line) =>
        string.Join(
            '\n',
            Enumerable
                .Range(0, count)
                .Select(index => line(index).ToString(CultureInfo.InvariantCulture))
                .Prepend(headings)
        );
}
