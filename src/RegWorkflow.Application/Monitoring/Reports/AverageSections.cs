using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Pdf;
using static RegWorkflow.Application.Monitoring.Tables;

namespace RegWorkflow.Application.Monitoring;

/// <summary>The averages of Env-A 808.13(a)(3) to (5), and their charts.</summary>
internal static class AverageSections
{
    private const int MostBlocksInARow = 8;

    public static IEnumerable<Block> Charts(DeviceQuarter quarter) =>
        from each in quarter.Standards
        where each.Limit.Highest is not null
        select new LineChart(
            each.Monitor.NameOf(each.Limit),
            each.Limit.Unit,
            [new(each.Limit.IsOfMinutes ? "Highest average of each hour" : "Average", [.. Points(each.Limit)])]
        )
        {
            Limits = [new("Standard", each.Limit.Limit.Value)],
            Windows =
            [
                .. quarter.Operation.NotOperating.Select(period => new ShadedWindow(
                    "Not operating",
                    period.Start,
                    period.End
                )),
                .. each
                    .Monitor.Incidents.Where(incident => incident.Kind == IncidentKind.OutOfControl)
                    .Select(incident => new ShadedWindow(incident.Title, incident.Period.Start, incident.Period.End)),
            ],
        };

    public static IEnumerable<Block> Daily(DeviceQuarter quarter)
    {
        foreach (var each in quarter.Monitors)
        {
            var hasTotals = each.TotalOf(quarter.Quarter.Period) is not null;
            yield return Of(
                $"{each.Monitor.Name}: daily averages",
                [
                    "Day",
                    "Operating hours",
                    "Valid hours",
                    .. each.Rates.Select(rate => rate.Unit),
                    .. hasTotals ? (string[])["Total (lb)", "Hours substituted"] : [],
                ],
                each.Days.Select(day => new TableRow(
                    [
                        Show.PaddedDate(day.Period.Start),
                        Show.Number(day.OperatingHours),
                        Show.Number(day.ValidHours),
                        .. day.Averages.Select(average => MonitorText.Of(average)),
                        .. day.Total is { } total
                            ? (string[])[Show.Number(total.Pounds, 1), Show.Number(total.SubstituteHours)]
                            : [],
                    ],
                    day.IsValidAverage ? RowStyle.Plain : RowStyle.Muted
                )),
                $"{each.Monitor.Name}: the device did not operate."
            );
            if (each.Rates.Count > 1)
            {
                yield return Note(string.Join(' ', each.Rates.Select(rate => $"{rate.Unit}: {rate.Basis}.")));
            }
        }

        yield return Note(
            "Each is the mean of the day's valid hours. A day in gray has too few for a valid 24-hour average (Env-A 808.14(e)). Days without operation are left out."
        );
    }

    public static IEnumerable<Block> ShortTerm(DeviceQuarter quarter) =>
        quarter
            .Standards.Where(each => each.Limit is { Rate: not null, RollsOverDays: false })
            .SelectMany(each =>
                (Block[])
                    [
                        ByDay(each.Monitor, each.Limit),
                        Note(
                            $"A valid average needs {each.Limit.Validity}; a dash marks one that is not valid. Tinted days have an excess emission."
                        ),
                    ]
            )
            .DefaultIfEmpty(new Paragraph("No such standard was assessed."));

    public static IEnumerable<Block> Rolling(DeviceQuarter quarter) =>
        quarter
            .Standards.Where(each => each.Limit is { Rate: not null, RollsOverDays: true })
            .SelectMany(each =>
                (Block[])
                    [
                        Of(
                            each.Monitor.NameOf(each.Limit),
                            ["Day", "Averaged from", each.Limit.Unit],
                            each.Limit.Averages.Select(average =>
                                Row(
                                        Show.PaddedDate(average.Step.Start),
                                        Show.PaddedDate(average.Period.Start),
                                        MonitorText.Of(average.Value)
                                    )
                                    .MarkedIf(each.Limit.IsExceededIn(average.Step))
                            ),
                            $"{each.Limit.Name}: too few operating days are on record for an average."
                        ),
                        Note($"Each takes {each.Limit.Validity}."),
                    ]
            )
            .DefaultIfEmpty(new Paragraph("No such standard was assessed."));

    /// <summary>Every block where a day's fit in a row; otherwise each day's range, with the data file for the rest.</summary>
    private static Block ByDay(MonitorQuarter monitor, LimitResult limit)
    {
        var length = limit.Limit.AveragingLength ?? 1;
        int[] starts =
            limit.Limit.Averaging == Averaging.HourBlock && 24 / length <= MostBlocksInARow
                ? [.. Enumerable.Range(0, 24 / length).Select(block => block * length)]
                : [];
        return Of(
            monitor.NameOf(limit),
            starts is []
                ? ["Day", "Valid averages", "Lowest", "Highest"]
                : ["Day", .. starts.Select(hour => $"{hour:00}–{hour + length:00} h")],
            from day in limit.Averages.GroupBy(average => average.Step.Start.Date)
            let cells = starts is []
                ?
                [
                    Show.Number(day.Count(average => average.Value is not null)),
                    MonitorText.Of(day.Min(average => average.Value)),
                    MonitorText.Of(day.Max(average => average.Value)),
                ]
                : Array.ConvertAll(starts, hour =>
                    day.Where(average => average.Step.Start.Hour == hour)
                        .Select(average => MonitorText.Of(average.Value))
                        .FirstOrDefault("off")
                )
            select Row([Show.PaddedDate(day.Key), .. cells])
                .MarkedIf(limit.IsExceededIn(new(day.Key, day.Key.AddDays(1)))),
            $"{limit.Name}: the device did not operate."
        );
    }

    private static IEnumerable<LinePoint> Points(LimitResult limit) =>
        limit.Line(atLeastMinutes: 60).Select(point => new LinePoint(point.Time, point.Value));
}
