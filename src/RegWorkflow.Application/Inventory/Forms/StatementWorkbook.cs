using ClosedXML.Excel;

namespace RegWorkflow.Application.Inventory;

/// <summary>The statement as an Excel workbook: a sheet for each form, with numbers unrounded and text never a formula.</summary>
internal static class StatementWorkbook
{
    private const int LongestSheetName = 31;
    private const int LongestCell = 32_767;

    public static string FileName(EmissionStatement statement) => $"Emission statement {statement.Records.Year}.xlsx";

    public static byte[] Write(EmissionStatement statement, IEnumerable<StatementForm> forms)
    {
        using var workbook = new XLWorkbook();
        var summary = new StatementForm(
            "Summary",
            $"Emission statement {statement.Records.Year}",
            statement.Facility.Name,
            [StatementForms.Totals(statement.Comparison)]
        );
        foreach (var (index, form) in forms.Prepend(summary).Index())
        {
            var name =
                index == 0
                    ? form.Code
                    : string.Concat(
                        $"{index} {form.Code} {form.Subject}"
                            .Where(c => char.IsLetterOrDigit(c) || c is ' ' or '-')
                            .Take(LongestSheetName)
                    );
            Write(workbook.AddWorksheet(name.Trim()), form);
        }

        using var content = new MemoryStream();
        workbook.SaveAs(content);
        return content.ToArray();
    }

    private static void Write(IXLWorksheet sheet, StatementForm form)
    {
        var line = 0;
        sheet.Columns(2, 9).Width = 18;
        sheet.Column(1).Width = 40;
        Add([$"{form.Title}, {form.Subject}"], bold: true);
        foreach (var part in form.Parts)
        {
            line++;
            switch (part)
            {
                case FormItems items:
                    items.Items.ToList().ForEach(item => Add([item.Label, item.Value]));
                    break;
                case FormTable table:
                    Add([table.Caption], bold: true);
                    Add(table.Headings.Select(Figure.FromString), bold: true);
                    table.Rows.ToList().ForEach(row => Add(row));
                    Add(table.Total ?? [], bold: true);
                    break;
                case FormNote note:
                    Add([note.Text]);
                    break;
            }
        }

        void Add(IEnumerable<Figure> figures, bool bold = false)
        {
            line++;
            foreach (var (column, figure) in figures.Index().Where(each => each.Item.Text.Length > 0))
            {
                Put(sheet.Cell(line, column + 1), figure).Style.Font.Bold = bold;
            }
        }
    }

    private static IXLCell Put(IXLCell cell, Figure figure)
    {
        if (figure.Number is { } number)
        {
            var decimals = figure.Text.Split('.') is [_, var fraction] ? "." + new string('0', fraction.Length) : "";
            cell.SetValue(number).Style.NumberFormat.Format = "#,##0" + decimals;
            return cell;
        }

        // ClosedXML takes one leading apostrophe for Excel's mark of text, which also keeps "=" inert if the cell is edited.
        return cell.SetValue("'" + figure.Text[..Math.Min(figure.Text.Length, LongestCell - 1)]);
    }
}
