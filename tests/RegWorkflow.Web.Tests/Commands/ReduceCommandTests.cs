using System.Globalization;
using System.Text;
using RegWorkflow.Application;
using RegWorkflow.Web.Commands.Reduce;

namespace RegWorkflow.Web.Tests.Commands;

public sealed class ReduceCommandTests : IDisposable
{
    private const string Setup = """
        {
          "quarter": "2026Q3",
          "timestamp": { "column": "Time", "marks": "start" },
          "operating": { "column": "Load", "above": 5 },
          "monitors": [{
            "id": "CO", "specification": "PS-4", "span": 200, "column": "CO", "statusColumn": "Flag",
            "statuses": { "valid": ["OK"], "calibration": ["CAL"] },
            "limits": [{ "id": "co-4-hour", "value": 50, "blockMinutes": 240 }],
            "dailyChecks": [
              { "completed": "2026-09-30T20:00", "zeroReference": 0, "zeroResponse": 0, "highReference": 180, "highResponse": 180 },
              { "completed": "2026-10-01T06:00", "zeroReference": 0, "zeroResponse": 41, "highReference": 180, "highResponse": 180 }
            ]
          }]
        }
        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("regworkflow-");

    public void Dispose() => _folder.Delete(recursive: true);

    [Theory]
    [InlineData(10, "start")]
    [InlineData(10, "end")]
    [InlineData(60, "start")]
    [InlineData(60, "end")]
    [InlineData(3600, "start")]
    [InlineData(3600, "end")]
    public void Any_interval_and_stamping_give_the_same_figures(int seconds, string marks)
    {
        var monitor = Reduce(Setup.Replace("start", marks, StringComparison.Ordinal), seconds, marks == "end").Monitors[
            "CO"
        ];

        // Idle until 04:00, calibrating from 06:00 to 07:00, out of control from 20:00.
        Assert.Equal((20, 15, 1), (monitor.OperatingHours, monitor.ValidHours, monitor.CalibrationHours));
        Assert.Equal(80, monitor.Availability);
        Assert.Equal(
            [("2026-09-30T20:00", "2026-10-01T00:00", true)],
            monitor.OutOfControl.Select(p => (p.Start, p.End, p.Open))
        );
        Assert.Equal([new("2026-09-30T12:00", "2026-09-30T16:00", 51)], monitor.Exceedances["co-4-hour"]);
    }

    [Theory]
    [InlineData("2026Q3", "2026Q5", "quarter:")]
    [InlineData("2026Q3", "2026Q2", "quarter:")]
    [InlineData("\"start\"", "\"middle\"", "timestamp.marks:")]
    [InlineData("\"Load\"", "\"Steam\"", "operating.column:")]
    [InlineData("\"Load\"", "\"Flag\"", "operating.column:")]
    [InlineData("PS-4", "PS-99", "monitors[0].specification:")]
    [InlineData("\"span\": 200", "\"span\": 0", "monitors[0].span:")]
    [InlineData("\"span\": 200,", "", "monitors[0].span:")]
    [InlineData("statusColumn", "statusColum", "monitors[0].statusColum:")]
    [InlineData("[\"CAL\"]", "[\"ok\"]", "monitors[0].statuses.calibration:")]
    [InlineData("240", "100", "monitors[0].limits[0].blockMinutes:")]
    [InlineData("240", "120", "monitors[0].limits[0].blockMinutes:")]
    [InlineData("\"value\": 50", "\"value\": \"high\"", "monitors[0].limits[0].value:")]
    [InlineData("2026-10-01T06:00", "2026-10-32T06:00", "monitors[0].dailyChecks[1].completed:")]
    [InlineData("\"monitors\":", "monitors", "setup:")]
    public void A_faulty_setup_is_refused_by_field(string good, string bad, string field) =>
        Assert.StartsWith(
            field,
            Assert.Throws<RefusedException>(() => Reduce(Setup.Replace(good, bad, StringComparison.Ordinal))).Message,
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("\"blockMinutes\": 15", 4, 54)]
    [InlineData("\"rollingHours\": 4, \"note\": \"Condition 7\"", 4, 51)]
    public void Short_blocks_and_rolling_hours_are_averaged(string averaging, int count, double value) =>
        Assert.Equal(
            Enumerable.Repeat(value, count),
            Reduce(Setup.Replace("\"blockMinutes\": 240", averaging, StringComparison.Ordinal))
                .Monitors["CO"]
                .Exceedances["co-4-hour"]
                .Select(found => found.Value)
        );

    [Fact]
    public void Time_that_the_file_does_not_cover_is_reported() =>
        Assert.Contains(Reduce(Setup).Warnings, warning =>
            warning.Contains("131,040 minutes", StringComparison.Ordinal)
        );

    private QuarterOutput Reduce(string setup, int seconds = 3600, bool stampedAtEnd = false)
    {
        var rows = new StringBuilder("Time,Load,CO,Flag\n");
        var day = new DateTime(2026, 9, 30);
        for (var start = day; start < day.AddDays(1); start = start.AddSeconds(seconds))
        {
            var stamp = start.AddSeconds(stampedAtEnd ? seconds : 0);
            var (load, flag) = (start.Hour < 4 ? 5 : 60, start.Hour == 6 ? "CAL" : "ok");
            var value = start.Hour switch
            {
                6 or >= 20 => 180,
                12 => 54,
                _ => 50,
            };
            rows.Append(CultureInfo.InvariantCulture, $"{stamp:yyyy-MM-dd HH:mm:ss},{load},{value},{flag}\n");
        }

        return ReduceCommand.Reduce(Write("data.csv", rows.ToString()), Write("setup.json", setup));
    }

    private FileInfo Write(string name, string text)
    {
        var path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, text);
        return new(path);
    }
}
