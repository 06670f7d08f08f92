using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>40 CFR 60 Appendix D, paragraph (b), for one device.</summary>
internal sealed class InventorySheet(EmissionStatement statement, Device device)
{
    private readonly AnswerRow? _point = statement.PointOf(device);
    private readonly CombustionYear? _combustion = statement.Emissions.Combustion.FirstOrDefault(year =>
        year.Device == device
    );
    private readonly ProcessYear? _process = statement.Emissions.Processes.FirstOrDefault(year =>
        year.Device == device
    );

    private double? Hours => _point?.Number("hours");

    private double? MostHeat => _point?.Number("mostHeat");

    private double? MostMaterial => _point?.Number("mostMaterial");

    private IEnumerable<Emission> Emissions => statement.Emissions.All.Where(emission => emission.Device == device);

    public StatementForm Fill() =>
        new(
            "App D",
            "Inventory sheet, 40 CFR 60 Appendix D",
            device.Name,
            [
                new FormItems([
                    ("(b)(1) State and county codes", Codes(Answer("stateCode"), Answer("countyCode"))),
                    ("(b)(1) Plant and point codes", Codes(Answer("plantCode"), _point?["point"] ?? "")),
                    ("(b)(2)(i) Process", _point?["process"] is { Length: > 0 } name ? name : device.Name),
                    ("Hours of operation", Figure.AsEntered(Hours)),
                ]),
                Part(
                    "(b)(2)(ii) Products",
                    ["Product", "Most per hour", "Per year", "Unit"],
                    Typed("products", "description", "most", "year", "unit")
                ),
                Part(
                    "(b)(2)(iii) Raw materials",
                    ["Material", "For the product", "Most per hour", "Per year", "Unit"],
                    [.. Materials(), .. Typed("materials", "description", "product", "most", "year", "unit")]
                ),
                Part(
                    "(b)(2)(iv) Fuels",
                    ["Fuel", "Heating value", "Sulfur, %", "Most per hour", "Average per hour", "Per year", "Unit"],
                    Fuels()
                ),
                Part(
                    "(b)(2)(v) Solid wastes",
                    ["Waste", "Per year", "Unit", "Disposal"],
                    Typed("wastes", "description", "year", "unit", "disposal")
                ),
                Part(
                    "(b)(3) Control equipment",
                    ["Pollutant", "Equipment, in series", "Optimum, %", "Annual average, %", "Determined by"],
                    Emissions.Select(emission => emission.Pollutant).Distinct().SelectMany(Controls)
                ),
                Part(
                    "(b)(4) Emissions",
                    ["Pollutant", "Most per hour, lb", "Average per hour, lb", "Per year, tons", "Method"],
                    Emissions.Select(Estimate)
                ),
                new FormNote(
                    "The most per hour is the highest month's rate per MMBtu at the highest heat input, or the material richest in VOC at the highest rate of use with control at its optimum."
                ),
            ]
        );

    private static string Codes(params string[] codes) =>
        string.Join(" / ", codes.Select(code => code.Length > 0 ? code : "not assigned"));

    private static FormPart Part(string caption, string[] headings, IEnumerable<IReadOnlyList<Figure>> rows) =>
        rows.ToList() is [_, ..] some
            ? new FormTable(caption, headings, some)
            : new FormItems([(caption, "None reported.")]);

    private string Answer(string field) => statement.Answers.Text(StatementAnswers.Sheet, field);

    private Figure PerHour(double? yearly) =>
        Figure.Of(
            yearly == 0 ? 0
                : Hours > 0 ? yearly / Hours
                : null,
            3
        );

    private IEnumerable<IReadOnlyList<Figure>> Typed(string table, params string[] columns) =>
        statement
            .Answers.Rows(StatementAnswers.Sheet, table, device.Id)
            .Select(
                IReadOnlyList<Figure> (row) =>
                    [.. columns.Select(id => id is "most" or "year" ? Figure.AsEntered(row.Number(id)) : row[id])]
            );

    private IEnumerable<IReadOnlyList<Figure>> Materials() =>
        (_process?.Materials ?? []).Select(
            IReadOnlyList<Figure> (used) =>
                [
                    used.Material.Name,
                    "All",
                    Figure.AsEntered(MostMaterial),
                    Figure.Of(
                        Months.Of(statement.Records.Year).Sum(used.GallonsIn),
                        1,
                        _process!.LinkTo(used.Uses, null, device.Id, used.Material.Id)
                    ),
                    "gal",
                ]
        );

    private IEnumerable<IReadOnlyList<Figure>> Fuels() =>
        from line in _combustion?.Lines ?? []
        where line.Use.Quantity > 0
        group line by line.Fuel into lines
        let first = lines.First()
        let quantity = lines.Select(line => Quantities.In(line.Use.Quantity, line.Use.Unit, first.Use.Unit)).Total()
        select (IReadOnlyList<Figure>)
            [
                lines.Key.Name,
                $"{Figures.Significant(first.HeatingValue, 7)} {lines.Key.HeatingValueUnit.Spelled()}",
                lines.Max(line => line.Sulfur?.Percent) is { } sulfur ? Figures.Significant(sulfur, 4) : "",
                Figure.Of(MostHeat * quantity / lines.Select(line => line.Heat).Total(), 3),
                PerHour(quantity),
                Figure.AsEntered(
                    quantity,
                    RecordTables.Link<FuelBurned>(statement.Records.Year, null, device.Id, lines.Key.Id)
                ),
                first.Use.Unit.Spelled(),
            ];

    /// <summary>The combined efficiency; null while a stage's is not known.</summary>
    private double? Efficiency(string pollutant, Func<ControlYear, double?> onLine)
    {
        var train = ControlYear.Train(statement.Records, device.Id, pollutant);
        List<ControlStage> stages =
        [
            .. train
                .Where(c => c.Capture is not null && c.Removal is not null && onLine(c) is not null)
                .Select(c => new ControlStage(c.Capture!.Percent, c.Removal!.Percent, onLine(c)!.Value)),
        ];
        return stages.Count == train.Count ? ControlTrain.Efficiency(stages) : null;
    }

    private IEnumerable<IReadOnlyList<Figure>> Controls(string pollutant) =>
        ControlYear.Train(statement.Records, device.Id, pollutant) is [_, ..] train
            ?
            [
                [
                    pollutant,
                    string.Join(
                        ", then ",
                        train.Select(control => $"{control.Equipment.Name} ({control.Equipment.Kind})")
                    ),
                    Figure.Of(Efficiency(pollutant, _ => 100), 2),
                    Figure.Of(Efficiency(pollutant, control => control.TimeOnLine), 2),
                    string.Join(
                        "; ",
                        train
                            .SelectMany(control => new[] { control.Capture?.Method, control.Removal?.Method })
                            .OfType<string>()
                            .Distinct()
                    ),
                ],
            ]
            : [];

    private IReadOnlyList<Figure> Estimate(Emission emission) =>
        [
            emission.Pollutant,
            Figure.Of(MostPerHour(emission), 3),
            PerHour(emission.Pounds),
            Figure.Of(emission.Pounds / Quantities.PoundsPerTon, 3, emission.Link),
            emission.Method,
        ];

    private double? MostPerHour(Emission emission)
    {
        if (emission.Method == ProcessYear.Method)
        {
            return MostMaterial
                * _process!.Materials.Max(used => used.Material.AsFormulation().VocPerGallon)
                * (1 - Efficiency(emission.Pollutant, _ => 100) / 100);
        }

        var rates =
            from month in emission.Months
            let heat = _combustion!.Lines.Where(line => line.Use.On == month.Month).Select(line => line.Heat).Total()
            where heat != 0
            select month.Emitted / heat;
        return emission.Pounds is null ? null : MostHeat * rates.DefaultIfEmpty(0).Max();
    }
}
