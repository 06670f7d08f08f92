using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>Form INV-N1, for one device and for NOx or SO2.</summary>
internal sealed class CombustionForm(YearRecords records, CombustionYear year, string pollutant)
{
    private readonly Emission _emission = year.EmissionOf(pollutant);

    public Device Device => year.Device;

    public double? Rate => year.Heat > 0 ? _emission.Pounds / year.Heat : null;

    public bool IsOverAcidRainLimit =>
        pollutant == Pollutants.SO2 && Rate is { } rate && Limit.Above(rate, StatementThresholds.AcidRainLimit);

    public StatementForm Fill(FormEnds ends)
    {
        var rows = Months.Of(records.Year).SelectMany(RowsOf).ToList();
        var pounds = rows.Select(row => row[^1].Text is "" ? 0 : row[^1].Number).Total();
        return new(
            $"N1 {pollutant}",
            $"Form INV-N1: {pollutant} emission statement",
            year.Device.Name,
            [
                new FormItems(ends.Opening(year.Device)),
                new FormTable(
                    "4. Fuel used",
                    [
                        "Month",
                        "A. Fuel",
                        "B. Sulfur, %",
                        "C. Used",
                        "Unit",
                        "D. MMBtu",
                        "E. Factor",
                        "Factor unit",
                        $"F. {pollutant}, lb",
                    ],
                    rows,
                    [
                        "5. Totals",
                        "",
                        "",
                        "",
                        "",
                        Figure.Of(year.Heat, 1, _emission.Link),
                        "",
                        "",
                        Figure.Of(pounds, 1, _emission.Link),
                    ]
                ),
                .. Sources().Distinct().Select(source => new FormNote(source)),
                new FormItems([
                    .. Results(),
                    .. ends.Closing(
                        7,
                        pollutant,
                        [year.Device],
                        _emission.NeedsEfficiency && ControlYear.Train(records, year.Device.Id, pollutant).Count > 0
                            ? "Item 4 is before control."
                            : null
                    ),
                ]),
            ]
        );
    }

    private IEnumerable<(string, Figure)> Results()
    {
        yield return ($"{pollutant} emitted, lb", Figure.Of(_emission.Pounds, 1, _emission.Link));
        yield return (
            $"{pollutant} emitted, tons",
            Figure.Of(_emission.Pounds / Quantities.PoundsPerTon, 2, _emission.Link)
        );
        yield return ($"6. {pollutant}, lb/MMBtu", year.Heat == 0 ? "No fuel was burned." : Figure.Of(Rate, 4));
        if (pollutant == Pollutants.SO2 && Rate is not null)
        {
            yield return (
                "Acid Rain Deposition Act",
                $"{(IsOverAcidRainLimit ? "Over" : "Within")} the limit of {StatementThresholds.AcidRainLimit} lb/MMBtu."
            );
        }
    }

    private IEnumerable<IReadOnlyList<Figure>> RowsOf(DateOnly month)
    {
        var monitored = year.MonitoredIn(pollutant, month);
        var all = year.Lines.Where(line => line.Use.On == month).ToList();
        // Of a month's fuels only those burned are listed, unless none was.
        var lines = all.Exists(line => line.Use.Quantity > 0)
            ? all.FindAll(line => line.Use.Quantity > 0)
            : all.Take(1);
        foreach (var line in lines)
        {
            var factor = monitored is null && line.Use.Quantity > 0 ? line.FactorFor(pollutant) : null;
            yield return
            [
                month.MonthName(),
                line.Fuel.Scc.Length > 0 ? $"{line.Fuel.Name} ({line.Fuel.Scc})" : line.Fuel.Name,
                line.Sulfur is { } sulfur
                    ? new Figure(Figures.Significant(sulfur.Percent, 4), sulfur.Percent, sulfur.Link)
                    : "",
                Figure.AsEntered(line.Use.Quantity, line.Link),
                line.Use.Unit.Spelled(),
                Figure.Of(line.Heat, 1, line.Link),
                factor is null
                    ? ""
                    : Figure.AsEntered(
                        line.RateOf(factor),
                        RecordTables.Link<EmissionFactor>(records.Year, null, factor.Id)
                    ),
                factor?.Unit.Spelled() ?? "",
                monitored is null ? Figure.Of(line.PoundsOf(pollutant), 1, line.Link) : "",
            ];
        }

        if (monitored is not null)
        {
            yield return
            [
                month.MonthName(),
                "All fuels",
                "",
                "",
                "",
                "",
                "",
                "CEMS",
                Figure.Of(monitored.Total.Pounds, 1, year.MonitorLink(month)),
            ];
        }
    }

    private IEnumerable<string> Sources()
    {
        foreach (
            var line in year
                .Lines.Where(line => line.Use.Quantity > 0)
                .OrderBy(line => line.Fuel.Name, StringComparer.Ordinal)
        )
        {
            var source = line.Use.HeatingValue is null
                ? line.Fuel.Source
                : $"{line.Use.On.MonthName()}: {(line.Use.Source is "" ? "the month's record" : line.Use.Source)}";
            yield return $"{line.Fuel.Name}, heating value: {Figures.Significant(line.HeatingValue, 7)} {line.Fuel.HeatingValueUnit.Spelled()} ({source}).";
            if (line.Sulfur is { } sulfur)
            {
                yield return $"{line.Fuel.Name}, sulfur: {sulfur.Source}.";
            }

            if (year.MonitoredIn(pollutant, line.Use.On) is null && line.FactorFor(pollutant) is { } factor)
            {
                yield return $"{line.Fuel.Name}, factor: {Figures.Significant(factor.Value, 7)}{(factor.TimesSulfur ? " × % sulfur" : "")} {factor.Unit.Spelled()} ({factor.Source}).";
            }
        }

        if (
            Months
                .Of(records.Year)
                .Select(month => year.MonitoredIn(pollutant, month))
                .OfType<Monitoring.MonthlyMass>()
                .ToList()
            is [var first, ..] monitored
        )
        {
            yield return $"CEMS ({first.Basis}): its totals include {Figures.Fixed(monitored.Sum(mass => mass.Total.SubstitutePounds), 1)} lb of substitute data "
                + $"for {monitored.Sum(mass => mass.Total.SubstituteHours)} hours (Env-A 808.12).";
        }
    }
}
