using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations;
using RegWorkflow.Instruments.RunSheets;

namespace RegWorkflow.Application.Testing.Imports;

/// <summary>One parameter in a table of runs. A column is filled in only where no other could be meant.</summary>
public sealed class ImportItem
{
    private static readonly ColumnRole[] BiasRoles =
    [
        ColumnRole.LowBefore,
        ColumnRole.LowAfter,
        ColumnRole.UpscaleBefore,
        ColumnRole.UpscaleAfter,
    ];

    private readonly Dictionary<ColumnRole, List<SheetColumn>> _rivals = [];

    public required RunSheet Sheet { get; init; }

    public bool Take { get; set; } = true;

    public string Parameter { get; set; } = "";

    public string Unit { get; set; } = "";

    public string Label { get; set; } = "";

    public Dictionary<ColumnRole, SheetColumn> Columns { get; } = [];

    public void Choose(ColumnRole role, SheetColumn? column)
    {
        Columns.Remove(role);
        if (column is not null)
        {
            Columns[role] = column;
        }
    }

    public bool Replaces(TestData data) =>
        data.Measurements.Exists(measurement => measurement.HasValues && IsFor(measurement));

    internal bool IsFor(Measurement measurement) =>
        (measurement.Parameter, measurement.Unit, measurement.Label) == (Parameter, Unit, Label.Trim());

    /// <summary>What must be settled before it can be taken, or null.</summary>
    public string? Doubt(TestKind kind) =>
        Parameter.Length == 0 ? "The sheet does not say what was measured. Choose the parameter."
        : Unit.Length == 0 ? $"The sheet does not give the unit of {Parameter}. Choose it."
        : Unchosen(ColumnRole.Reference, kind == TestKind.Rata ? "reference method's values" : "run averages")
            ?? (kind == TestKind.Rata ? Unchosen(ColumnRole.Monitor, "CEMS's values") : null)
            ?? (
                Columns.Values.Distinct().Count() < Columns.Count
                    ? $"One column is chosen twice for {Parameter}."
                    : null
            )
            ?? Columns.Values.Select(column => column.Problem).OfType<string>().FirstOrDefault();

    internal static List<ImportItem> Propose(IReadOnlyList<RunSheet> sheets, TestData data)
    {
        List<ImportItem> items =
        [
            .. sheets.SelectMany(sheet =>
                (data.Kind == TestKind.Rata ? Monitors(sheet) : Gases(sheet)).DefaultIfEmpty(Unnamed(sheet))
            ),
        ];
        foreach (var rivals in items.GroupBy(item => (item.Parameter, item.Unit)).Where(same => same.Count() > 1))
        {
            foreach (var item in rivals)
            {
                item.Take = false;
                item.Label = item.Sheet.Title.Split(", ")[^1];
            }
        }

        return items;
    }

    internal string Describe(string file)
    {
        var columns = string.Join(
            ", ",
            Columns.OrderBy(entry => entry.Key).Select(entry => $"\"{entry.Value.Heading}\"")
        );
        var reported = Sheet.ReportedRelativeAccuracy is { } percent
            ? $" It reports a relative accuracy of {Figures.Fixed(percent, 2)}%."
            : "";
        return $"{file}{(Sheet.Title.Length > 0 ? $" ({Sheet.Title})" : "")}: {columns}.{reported}";
    }

    private static ImportItem Unnamed(RunSheet sheet)
    {
        var item = new ImportItem { Sheet = sheet };
        item.Offer(ColumnRole.Load, _ => true);
        return item;
    }

    private static IEnumerable<ImportItem> Monitors(RunSheet sheet)
    {
        // Every CEMS column is a monitor to audit; reference columns beyond those are the tester's working.
        var anchors = sheet
            .Columns.Where(column => column.Meaning.Role == ColumnRole.Monitor)
            .Select(column => column.Meaning);
        foreach (var (_, parameter, unit) in anchors.Distinct())
        {
            bool Fits(ColumnMeaning meaning) => Agrees(meaning.Parameter, parameter) && Agrees(meaning.Unit, unit);

            var item = Unnamed(sheet);
            item.Offer(ColumnRole.Monitor, meaning => meaning.Parameter == parameter && meaning.Unit == unit);
            item.Offer(ColumnRole.Reference, Fits);
            var reference = item.Columns.GetValueOrDefault(ColumnRole.Reference)?.Meaning;
            item.Parameter = parameter ?? reference?.Parameter ?? "";
            item.Unit = unit ?? reference?.Unit ?? "";
            item.OfferBiasChecks();
            yield return item;
        }
    }

    private static IEnumerable<ImportItem> Gases(RunSheet sheet)
    {
        var measured = sheet.Columns.Where(column =>
            column.Meaning is { Role: ColumnRole.Value or ColumnRole.Reference, Parameter: not null }
        );
        foreach (var columns in measured.GroupBy(column => column.Meaning.Parameter!))
        {
            // Rates are worked out again from the concentration, so that the report can show the arithmetic.
            var units = TestUnits.Of(columns.Key);
            var unit = units.FirstOrDefault(known => columns.Any(column => column.Meaning.Unit == known))
                ?? columns.First().Meaning.Unit;
            var item = Unnamed(sheet);
            item.Parameter = columns.Key;
            item.Unit = unit ?? (columns.Key is Pollutants.O2 or Pollutants.CO2 ? TestUnits.Percent : "");
            item.Consider(ColumnRole.Reference, [.. columns.Where(column => Agrees(column.Meaning.Unit, unit))]);
            item.OfferBiasChecks();
            yield return item;
        }
    }

    private static bool Agrees(string? one, string? other) => one is null || other is null || one == other;

    private void OfferBiasChecks()
    {
        foreach (var role in TestUnits.IsConcentration(Unit) ? BiasRoles : [])
        {
            Offer(role, meaning => meaning.Parameter == Parameter);
        }
    }

    private void Offer(ColumnRole role, Func<ColumnMeaning, bool> fits) =>
        Consider(role, [.. Sheet.Columns.Where(column => column.Meaning.Role == role && fits(column.Meaning))]);

    private void Consider(ColumnRole role, List<SheetColumn> candidates)
    {
        _rivals[role] = candidates;
        if (candidates is [var only])
        {
            Columns[role] = only;
        }
    }

    private string? Unchosen(ColumnRole role, string what) =>
        Columns.ContainsKey(role) ? null
        : _rivals.GetValueOrDefault(role) is { Count: > 1 } rivals
            ? $"{string.Join(" and ", rivals.Select(column => $"\"{column.Heading}\""))} could each hold the {what} for {Parameter}. Choose one."
        : $"Choose the column with the {what} for {Parameter}.";
}
