using System.CommandLine;
using System.Globalization;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments;

namespace RegWorkflow.Web.Commands.Reduce;

internal sealed class ReduceCommand : ICliCommand
{
    public Command Build()
    {
        var file = new Argument<FileInfo>("FILE") { Description = "The monitors' readings." }.AcceptExistingOnly();
        var setup = new Option<FileInfo>("--setup")
        {
            Description = "JSON that gives the quarter, the columns, the limits and the daily checks.",
            Required = true,
        }.AcceptExistingOnly();
        var dateOrder = new Option<string>("--date-order")
        {
            Description = "How to read 01/02/03 when the data do not settle it.",
        }.AcceptOnlyFromAmong("mdy", "dmy");
        var command = new Command(
            "reduce",
            "Reduce a quarter of CEMS data to hours, availability, out-of-control periods and exceedances."
        )
        {
            file,
            setup,
            dateOrder,
        };
        command.SetAction(parsed =>
        {
            DateOrder? order = parsed.GetValue(dateOrder) switch
            {
                "mdy" => DateOrder.MonthFirst,
                "dmy" => DateOrder.DayFirst,
                _ => null,
            };
            JsonOutput.Write(Reduce(parsed.GetRequiredValue(file), parsed.GetRequiredValue(setup), order));
        });
        return command;
    }

    internal static QuarterOutput Reduce(FileInfo file, FileInfo setupFile, DateOrder? dateOrder = null)
    {
        var setup = QuarterSetup.Read(setupFile);
        var readings = QuarterReadings.Read(file, setup, dateOrder);
        return new(
            setup.Quarter.ToString(),
            setup
                .Monitors.Zip(readings.Monitors)
                .ToDictionary(pair => pair.First.Id, pair => Reduce(pair.First, pair.Second, readings.Operation)),
            readings.Warnings
        );
    }

    private static MonitorOutput Reduce(MonitorSetup monitor, MinuteSeries series, Operation operation)
    {
        var outOfControl = OutOfControlPeriod.Union(monitor.OutOfControl, series.Period);
        var minutes = new MonitorMinutes(series, operation, outOfControl.Select(found => found.Period));
        var hours = HourlyReduction.Of(minutes);
        var availability = Availability.Of(hours);
        return new(
            availability.OperatingHours,
            availability.ValidHours,
            availability.CalibrationHours,
            availability.AuditHours,
            availability.Percent,
            [
                .. outOfControl.Select(found => new OutOfControlOutput(
                    Text(found.Period.Start),
                    Text(found.Period.End),
                    found.IsOpen,
                    found.Reasons
                )),
            ],
            monitor.Limits.ToDictionary(
                limit => limit.Id,
                limit =>
                    limit
                        .Exceedances(minutes, hours)
                        .Select(found => new ExceedanceOutput(
                            Text(found.Period.Start),
                            Text(found.Period.End),
                            found.Value
                        ))
                        .ToList()
            )
        );
    }

    private static string Text(DateTime moment) => moment.ToString("yyyy-MM-dd'T'HH:mm", CultureInfo.InvariantCulture);
}

internal sealed record QuarterOutput(
    string Quarter,
    Dictionary<string, MonitorOutput> Monitors,
    IReadOnlyList<string> Warnings
);

internal sealed record MonitorOutput(
    int OperatingHours,
    int ValidHours,
    int CalibrationHours,
    int AuditHours,
    double? Availability,
    List<OutOfControlOutput> OutOfControl,
    Dictionary<string, List<ExceedanceOutput>> Exceedances
);

internal sealed record OutOfControlOutput(
    string Start,
    string End,
    bool Open,
    IReadOnlyList<OutOfControlReason> Reasons
);

internal sealed record ExceedanceOutput(string Start, string End, double Value);
