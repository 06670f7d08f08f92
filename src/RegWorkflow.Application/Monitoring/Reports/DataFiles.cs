using System.Globalization;
using System.Text;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The electronic data of Env-A 808.13(b), as two CSV files.</summary>
internal static class DataFiles
{
    /// <summary>Every hour of the quarter. A value stands only where it counts: in a valid hour, or in one too short to be an operating hour.</summary>
    public static Enclosure Hours(DeviceQuarter quarter)
    {
        var hours = quarter.Quarter.Period.Minutes / 60;
        List<(string Heading, Func<int, string> Cell)> columns =
        [
            ("Hour beginning (standard time)", index => Moment(quarter.Quarter.Period.Start.AddHours(index))),
        ];
        columns.AddRange(
            quarter
                .Monitors.Take(1)
                .Select(first =>
                    ("Operating minutes", (Func<int, string>)(index => Number(first.Hours[index].OperatingMinutes)))
                )
        );
        foreach (var each in quarter.Monitors)
        {
            var name = each.Monitor.Name;
            columns.Add(($"{name} status", index => Text(each.Hours[index].Kind.Words())));
            columns.Add(($"{name} valid minutes", index => Number(each.Hours[index].ValidMinutes)));
            foreach (var rate in each.Rates)
            {
                columns.Add(($"{name} ({rate.Unit})", index => Number(rate.Hours[index].Measured)));
            }

            if (each.IsGaseousPollutant)
            {
                columns.Add(
                    ($"{name} substitute ({each.SubstituteUnit})", index => Number(SubstituteAt(index)?.Value))
                );
                columns.Add(
                    ($"{name} substitution method", index =>
                        SubstituteAt(index) is { Value: not null } given ? Text(given.Method.Words()) : ""
                    )
                );
            }

            Substitute? SubstituteAt(int index) => each.Substitutes.GetValueOrDefault(each.Hours[index].Start);
        }

        return File(
            quarter,
            "hours",
            columns.Select(column => column.Heading),
            Enumerable.Range(0, hours).Select(index => columns.Select(column => column.Cell(index)))
        );
    }

    /// <summary>Every average on the basis of every standard.</summary>
    public static Enclosure Averages(DeviceQuarter quarter) =>
        File(
            quarter,
            "averages",
            ["Monitor", "Standard", "From", "To", "Average", "Result"],
            from each in quarter.Standards
            let standard = (string[])[Text(each.Monitor.Monitor.Name), Text(each.Limit.Name)]
            from judged in each.Limit.Judged
            select (string[])
                [
                    .. standard,
                    Moment(judged.Average.Period.Start),
                    Moment(judged.Average.Period.End),
                    Number(judged.Average.Value),
                    judged.Result,
                ]
        );

    private static Enclosure File(
        DeviceQuarter quarter,
        string content,
        IEnumerable<string> headings,
        IEnumerable<IEnumerable<string>> rows
    )
    {
        // The byte order mark makes Excel read it as UTF-8.
        var text = new StringBuilder("\uFEFF");
        foreach (var row in rows.Prepend(headings.Select(Text)))
        {
            text.AppendJoin(',', row).Append("\r\n");
        }

        return new(
            $"{string.Concat(quarter.Device.Name.Select(letter => char.IsLetterOrDigit(letter) ? letter : '-'))}-{quarter.Quarter}-{content}.csv",
            Encoding.UTF8.GetBytes(text.ToString())
        );
    }

    /// <summary>An apostrophe keeps a spreadsheet from running a name as a formula.</summary>
    private static string Text(string text) =>
        $"\"{(text is ['=' or '+' or '-' or '@', ..] ? "'" : "")}{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static string Number(double? value) => value?.ToString("0.##########", CultureInfo.InvariantCulture) ?? "";

    private static string Moment(DateTime moment) => moment.ToString("yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture);
}
