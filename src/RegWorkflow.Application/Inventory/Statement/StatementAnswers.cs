using System.Globalization;
using RegWorkflow.Application.Cases;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

/// <summary>What the forms of workflows/emission-statement.yaml hold.</summary>
internal sealed class StatementAnswers(CaseRecord record)
{
    public const string Process = "emission-statement";
    public const string Document = "statement";
    public const string Scope = "scope";
    public const string Sheet = "sheet";
    public const string Comments = "comments";

    /// <summary>Null while the case does not say which year it is for.</summary>
    public int? Year => (int?)record.Facts.Number("year");

    public bool IsUnderAcidRainAct => Text(Scope, "acidRain") == "true";

    public bool HasInventorySheet => Text(Sheet, "wanted") == "true";

    public string Text(string form, string field) => record.Form(form)?[field] ?? "";

    /// <summary>The rows of a table that are about a device, in their stored spelling as far as they are valid.</summary>
    public IEnumerable<AnswerRow> Rows(string form, string table, Guid deviceId) =>
        from field in record.Form(form)?.Fields ?? []
        where field.Definition.Id == table
        from row in FieldValues.ReadRows(field.Value)
        where row.GetValueOrDefault("device") == $"{deviceId}"
        select new AnswerRow(
            field.Definition.Columns.ToDictionary(
                column => column.Id,
                column => FieldReader.Read(column, row.GetValueOrDefault(column.Id, "")).Value ?? ""
            )
        );

    public AnswerRow? Row(string form, string table, Guid deviceId) => Rows(form, table, deviceId).FirstOrDefault();

    /// <summary>Those for this pollutant, and those for the device as a whole.</summary>
    public IEnumerable<string> CommentsOn(Guid deviceId, string pollutant) =>
        Rows(Comments, "comments", deviceId)
            .Where(row => row["pollutant"] is "" || row["pollutant"] == pollutant)
            .Select(row => row["comment"])
            .Where(comment => comment.Length > 0);
}

internal sealed class AnswerRow(IReadOnlyDictionary<string, string> cells)
{
    public string this[string column] => cells.GetValueOrDefault(column, "");

    public double? Number(string column) =>
        double.TryParse(this[column], CultureInfo.InvariantCulture, out var number) ? number : null;
}
