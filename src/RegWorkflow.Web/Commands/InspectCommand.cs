using System.CommandLine;
using System.Globalization;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Web.Commands;

internal sealed class InspectCommand : ICliCommand
{
    public Command Build()
    {
        var file = new Argument<FileInfo>("FILE")
        {
            Description = "Text, an Excel workbook, or a ZIP or gzip of them.",
        }.AcceptExistingOnly();
        var dateOrder = new Option<string>("--date-order")
        {
            Description = "How to read 01/02/03 when the data do not settle it.",
        }.AcceptOnlyFromAmong("mdy", "dmy", "ymd");
        var startDate = new Option<DateOnly?>("--start-date")
        {
            Description = "The first row's date, for stamps without a date or a year.",
        };
        var timeColumn = new Option<string>("--time-column")
        {
            Description = "The heading of the date column, when there are several.",
        };
        var sheet = new Option<string>("--sheet") { Description = "The one sheet or archive member to read." };
        var command = new Command("inspect", "Shows what an instrument's file holds, as JSON. Stores nothing.")
        {
            file,
            dateOrder,
            startDate,
            timeColumn,
            sheet,
        };
        command.SetAction(parsed =>
        {
            var options = new SeriesOptions
            {
                DateOrder = parsed.GetValue(dateOrder) switch
                {
                    "mdy" => DateOrder.MonthFirst,
                    "dmy" => DateOrder.DayFirst,
                    "ymd" => DateOrder.YearFirst,
                    _ => null,
                },
                StartDate = parsed.GetValue(startDate),
                TimeColumn = parsed.GetValue(timeColumn),
                Sheet = parsed.GetValue(sheet),
                FileName = parsed.GetRequiredValue(file).Name,
                Today = DateOnly.FromDateTime(TimeProvider.System.GetLocalNow().DateTime),
            };
            JsonOutput.Write(Inspect(parsed.GetRequiredValue(file), options));
        });
        return command;
    }

    private static Report Inspect(FileInfo file, SeriesOptions options)
    {
        // A logger may have the file open for writing.
        using var stream = file.Open(FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        using var reader = TimeSeriesReader.Open(stream, options);
        var summary = SeriesSummary.Of(reader);
        var columns = summary
            .Columns.Concat(summary.Parameters)
            .DistinctBy(column => column.Name)
            .ToDictionary(column => column.Name, Describe);
        return new(
            reader.Rows,
            Spell(summary.First),
            Spell(summary.Last),
            columns,
            reader.Warnings,
            reader.Skipped.Count > 0 ? reader.Skipped : null
        );
    }

    private static Column Describe(ColumnSummary column) =>
        new(column.Count, column.Mean, column.Unit, column.Words.Count is > 0 and <= 20 ? column.Words : null);

    private static string Spell(DateTime time) => time.ToString("s", CultureInfo.InvariantCulture);

    private sealed record Report(
        int Rows,
        string First,
        string Last,
        Dictionary<string, Column> Columns,
        IReadOnlyList<string> Warnings,
        IReadOnlyList<SkippedRow>? Skipped
    );

    private sealed record Column(int Count, double? Mean, string? Unit, IReadOnlyDictionary<string, int>? Words);
}
