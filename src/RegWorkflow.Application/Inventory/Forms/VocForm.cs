using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>Form INV-V1, for one process.</summary>
internal sealed class VocForm(EmissionStatement statement, ProcessYear process)
{
    private readonly int _year = statement.Records.Year;

    public StatementForm Fill(FormEnds ends)
    {
        var schedule = statement.ScheduleOf(process.Device);
        var (days, weeks) = (schedule?.Number("days"), schedule?.Number("weeks"));
        var isScheduled = days * weeks > 0;
        var results = process
            .Materials.Select(used => Calculate(used, isScheduled ? days : null, isScheduled ? weeks : null))
            .ToList();
        var emission = process.Emission;
        var isControlled = ControlYear.Train(statement.Records, process.Device.Id, Pollutants.Voc).Count > 0;
        return new(
            "V1",
            "Form INV-V1: VOC emission statement",
            process.Device.Name,
            [
                new FormItems([
                    .. ends.Opening(process.Device),
                    (
                        "4. Ozone season schedule",
                        days * weeks is { } season
                            ? $"{schedule!["hours"]} hours a day, {days} days a week, {weeks} weeks: {season} days from June 1 to August 31"
                            : Figure.Unknown
                    ),
                ]),
                Contents(results),
                .. process.Materials.Zip(results, Monthly),
                new FormItems([
                    ("14. Total, lb", Figure.Of(results.Sum(result => result.Pounds), 1, emission.Link)),
                    ("14. Total, tons", Figure.Of(results.Sum(result => result.Tons), 3, emission.Link)),
                    (
                        "15. Ozone daily VOC, lb/day",
                        days * weeks == 0
                            ? "It did not run in the ozone season."
                            : Figure.Of(isScheduled ? results.Sum(result => result.OzoneDailyPounds) : null, 1)
                    ),
                    .. ends.Closing(
                        16,
                        Pollutants.Voc,
                        [process.Device],
                        isControlled
                            ? $"These emissions are before control. After control: {AfterControl(emission, days * weeks)}."
                            : null
                    ),
                ]),
            ]
        );
    }

    private static string AfterControl(Emission emission, double? seasonDays)
    {
        var summer = emission
            .Months.Where(month => VocStatement.IsOzoneSeason(month.Month.Month))
            .Select(month => month.Emitted)
            .Total();
        return emission.Pounds is not { } pounds
            ? Figure.Unknown
            : $"{Figures.Fixed(pounds, 1)} lb ({Figures.Fixed(pounds / Quantities.PoundsPerTon, 3)} tons)"
                + (
                    seasonDays > 0
                        ? $", and {Figures.Fixed(summer!.Value / seasonDays.Value, 1)} lb a day in the ozone season"
                        : ""
                );
    }

    // Without a schedule any will do: the figure that depends on it is then not shown.
    private VocStatementResult Calculate(MaterialYear used, double? days, double? weeks) =>
        VocStatement
            .Calculate(
                new(
                    [.. Months.Of(_year).Select(used.GallonsIn)],
                    used.Material.Density,
                    used.Material.Volatiles,
                    used.Material.Water,
                    used.Material.Exempt,
                    days ?? 1,
                    weeks ?? 1
                )
            )
            .Result;

    private FormTable Contents(List<VocStatementResult> results) =>
        new(
            "Materials, in percent by weight",
            [
                "5. Material",
                "Product or CAS number",
                "7. Density, lb/gal",
                "8. Total volatiles",
                "9. Water",
                "10. Exempt",
                "11. Less water and exempt",
            ],
            [
                .. process
                    .Materials.Select(used => used.Material)
                    .Zip(results, IReadOnlyList<Figure> (material, result) =>
                        [
                            new(material.Name, null, RecordTables.Link<Material>(_year, null, material.Id)),
                            material.Number,
                            .. new[]
                            {
                                material.Density,
                                material.Volatiles,
                                material.Water,
                                material.Exempt,
                                result.VocPercent,
                            }.Select(value => Figure.AsEntered(value)),
                        ]
                    ),
            ]
        );

    private FormTable Monthly(MaterialYear used, VocStatementResult result)
    {
        return new(
            $"{used.Material.Name} ({used.Material.Number})",
            ["Month", "6. Used, gal", "12. Non-exempt VOC, lb", "13. Non-exempt VOC, tons"],
            [
                .. Months
                    .Of(_year)
                    .Zip(result.MonthlyPounds, (month, pounds) =>
                        Row(month.MonthName(), used.GallonsIn(month), pounds, used.In(month), month)
                    ),
            ],
            Row("Year", Months.Of(_year).Sum(used.GallonsIn), result.Pounds, used.Uses, null)
        );

        IReadOnlyList<Figure> Row(
            string label,
            double gallons,
            double pounds,
            IEnumerable<MaterialUse> uses,
            DateOnly? month
        )
        {
            var link = process.LinkTo(uses, month, process.Device.Id, used.Material.Id);
            return
            [
                label,
                Figure.Of(gallons, 1, link),
                Figure.Of(pounds, 1, link),
                Figure.Of(pounds / Quantities.PoundsPerTon, 3, link),
            ];
        }
    }
}
