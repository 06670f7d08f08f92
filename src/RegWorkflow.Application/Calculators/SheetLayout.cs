using System.Globalization;
using System.Text.Json.Nodes;
using RegWorkflow.Calculations;
using RegWorkflow.Pdf;

namespace RegWorkflow.Application.Calculators;

/// <summary>A calculation's inputs or results as single values and tables, alike for the screen and the PDF.</summary>
public sealed record SheetLayout(IReadOnlyList<Labelled> Values, IReadOnlyList<Table> Tables)
{
    public static SheetLayout OfInputs(Worked worked) => Of(worked.Inputs, rounded: false);

    public static SheetLayout OfResults(Worked worked) => Of(worked.Results, rounded: true);

    private static SheetLayout Of(Sheet sheet, bool rounded)
    {
        // The verdict and the edition have places of their own.
        var given = sheet
            .Fields.Where(field => field.Name is not ("passed" or "edition") && sheet.Values[field.Name] is not null)
            .ToList();
        var values = given
            .Where(field => field.Fields is [] && !IsUnusedOption(field, sheet.Values[field.Name], rounded))
            .Select(field => new Labelled(
                field.Label,
                Figures.WithUnit(Sheet.Show(field, sheet.Values[field.Name], rounded), field.Unit)
            ));

        // Groups with the same members, such as a low and an upscale gas, share a table.
        var groups = given
            .Where(field => field.Kind is CalculationFieldKind.Group)
            .GroupBy(field => field.Fields)
            .Select(same =>
                TableOf(same.Key, "", [.. same.Select(field => (field.Label, sheet.Values[field.Name]!))], rounded)
            );
        var tables = given
            .Where(field => field.Kind is CalculationFieldKind.Table && sheet.Values[field.Name]!.AsArray().Count > 0)
            .Select(field =>
                TableOf(field.Fields, "No.", [.. sheet.Values[field.Name]!.AsArray().Select(Numbered)], rounded) with
                {
                    Caption = field.Label,
                }
            );
        return new([.. values], [.. groups, .. tables]);
    }

    private static bool IsUnusedOption(CalculationField field, JsonNode? value, bool isResult) =>
        !isResult
        && field is { Kind: CalculationFieldKind.YesNo, Required: false }
        && JsonNode.DeepEquals(value, field.Default);

    private static (string, JsonNode) Numbered(JsonNode? row, int index) =>
        ((index + 1).ToString(CultureInfo.InvariantCulture), row!);

    private static Table TableOf(
        IReadOnlyList<CalculationField> fields,
        string firstHeading,
        List<(string Name, JsonNode Values)> rows,
        bool rounded
    )
    {
        var columns = fields.Where(field => rows.Exists(row => row.Values[field.Name] is not null)).ToList();
        return new(
            [firstHeading, .. columns.Select(column => column.Heading)],
            [
                .. rows.Select(row => new TableRow(
                    [row.Name, .. columns.Select(column => Sheet.Show(column, row.Values[column.Name], rounded))],
                    IsNo(row.Values["used"]) ? RowStyle.Muted
                        : IsNo(row.Values["passed"]) ? RowStyle.Marked
                        : RowStyle.Plain
                )),
            ]
        );
    }

    private static bool IsNo(JsonNode? value) => value?.GetValue<bool>() == false;
}
