using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Inventory;

internal static class StatementForms
{
    /// <summary>Every form that applies, filled.</summary>
    public static IReadOnlyList<StatementForm> Of(EmissionStatement statement, DateOnly completedOn)
    {
        var (ends, emissions) = (new FormEnds(statement, completedOn), statement.Emissions);
        return
        [
            .. Combustion(statement).Select(form => form.Fill(ends)),
            .. statement.ControlsOf(Pollutants.NOx).Select(control => new ControlForm(emissions, control).Fill(ends)),
            .. statement.VocProcesses.Select(process => new VocForm(statement, process).Fill(ends)),
            .. statement.ControlsOf(Pollutants.Voc).Select(control => new ControlForm(emissions, control).Fill(ends)),
            .. statement
                .Records.Devices.Where(device =>
                    statement.Answers.HasInventorySheet && statement.Records.HasRecords(device)
                )
                .Select(device => new InventorySheet(statement, device).Fill()),
        ];
    }

    public static IEnumerable<CombustionForm> Combustion(EmissionStatement statement) =>
        from pollutant in statement.Answers.IsUnderAcidRainAct
            ? [Pollutants.NOx, Pollutants.SO2]
            : new[] { Pollutants.NOx }
        from year in statement.Emissions.Combustion
        select new CombustionForm(statement.Records, year, pollutant);

    public static FormTable Totals(YearComparison comparison)
    {
        var changes = comparison.Years.Skip(1).Take(comparison.IsUnfinished ? 0 : 1).ToList();
        return new(
            "Tons emitted",
            [
                "Pollutant",
                "Device",
                .. comparison.Years.Select(year =>
                    comparison.IsUnfinished && year == comparison.Years[^1] ? $"{year} so far" : $"{year}"
                ),
                .. changes.Select(_ => "Change, %"),
            ],
            [
                .. comparison.Rows.Select(
                    IReadOnlyList<Figure> (row) =>
                        [
                            row.Pollutant,
                            row.Device,
                            .. row.Tons.Select(
                                (tons, index) =>
                                    index == row.Tons.Count - 1 ? Figure.Of(tons, 2, row.Link)
                                    : tons is null ? ""
                                    : Figure.Of(tons, 2)
                            ),
                            .. changes.Select(_ => row.ChangePercent is null ? "" : Figure.Of(row.ChangePercent, 0)),
                        ]
                ),
            ]
        );
    }
}
