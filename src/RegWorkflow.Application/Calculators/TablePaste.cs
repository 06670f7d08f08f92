using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using RegWorkflow.Calculations;
using RegWorkflow.Instruments.Tables;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calculators;

/// <summary>Puts cells copied from a spreadsheet into a table of typed input.</summary>
public static partial class TablePaste
{
    /// <summary>Fills from the given cell on. A title and headings are passed over, and headings that are the table's own set the order.</summary>
    /// <exception cref="RefusedException">The cells do not fit. The table is then unchanged.</exception>
    public static void Into(CalculationField table, JsonArray rows, int firstRow, int firstColumn, string text)
    {
        var (headings, data) = Split(text);
        if (
            headings is [var first, _, ..]
                && Counter().IsMatch(first)
                && !table.Fields.Any(field => IsHeadingOf(field, first))
            || (data is [_, ..] && data.TrueForAll(line => CountedRow().IsMatch(line[0].Text)))
        )
        {
            (headings, data) = ([.. headings.Skip(1)], data.ConvertAll(line => line[1..]));
        }

        if (firstRow + data.Count > table.MaxCount)
        {
            throw new RefusedException(
                $"The table takes at most {table.MaxCount} rows; this paste would make {firstRow + data.Count}."
            );
        }

        var columns = Columns(table, firstColumn, headings);
        var read = data.Select((line, index) => ReadLine(columns, line, index + 1)).ToList();
        foreach (var (index, cells) in read.Index())
        {
            while (rows.Count <= firstRow + index)
            {
                rows.Add(new JsonObject());
            }

            cells.ForEach(cell => rows[firstRow + index]![cell.Name] = cell.Text);
        }
    }

    private static (List<string> Headings, List<List<Cell>> Data) Split(string text)
    {
        List<List<Cell>> lines =
        [
            .. PastedCells
                .Rows(text)
                .Select(row => Enumerable.Range(0, row.Count).Select(index => row[index]).ToList()),
        ];
        var first = Math.Max(
            0,
            lines.FindIndex(line => line.Exists(cell => cell.BareNumber() is not null || Datum().IsMatch(cell.Text)))
        );
        return (first == 0 ? [] : lines[first - 1].ConvertAll(cell => cell.Text), lines[first..]);
    }

    private static List<CalculationField> Columns(CalculationField table, int firstColumn, List<string> headings)
    {
        List<CalculationField> inOrder = [.. table.Fields.Skip(firstColumn)];
        var named = headings
            .Select(heading => table.Fields.FirstOrDefault(field => IsHeadingOf(field, heading)))
            .ToList();
        if (named.Count > 0 && !named.Contains(null) && named.Distinct().Count() == named.Count)
        {
            return [.. named.OfType<CalculationField>()];
        }

        // Columns are then taken as they come, unless a heading begins like another column's and not like its own.
        var upToList = inOrder.TakeWhile(field => field.Kind is not CalculationFieldKind.List);
        return headings
            .Zip(upToList)
            .Any(pair =>
                !BeginsLike(pair.First, pair.Second) && table.Fields.Any(field => BeginsLike(pair.First, field))
            )
            ? throw new RefusedException($"The pasted headings are not in the table's order: {Labels(inOrder)}.")
            : inOrder;

        static bool BeginsLike(string heading, CalculationField field) =>
            heading.Split(' ')[0] is var word
            && (
                IsHeadingOf(field, heading)
                || IsHeadingOf(field, word)
                || word.Equals(field.Label.Split(' ')[0], StringComparison.OrdinalIgnoreCase)
            );
    }

    private static List<(string Name, string Text)> ReadLine(
        List<CalculationField> columns,
        List<Cell> line,
        int number
    )
    {
        var cells = new Queue<Cell>(line);
        List<(string, string)> read = [];
        foreach (var column in columns.TakeWhile(_ => cells.Count > 0))
        {
            var cell = cells.Dequeue();
            var text =
                column.Kind is CalculationFieldKind.List ? ReadList(column, cell, cells)
                : cell.IsBlank ? ""
                : ReadCell(column, cell)
                    ?? throw new RefusedException(
                        $"Pasted row {number}: “{cell}” does not fit under “{column.Label}”. The columns are: {Labels(columns)}."
                    );
            read.Add((column.Name, text));
        }

        return cells.Count == 0
            ? read
            : throw new RefusedException(
                $"Pasted row {number} has more cells than there are columns: {Labels(columns)}."
            );
    }

    /// <summary>A list, such as the three responses to a gas, takes the numbers in the cells that follow too.</summary>
    private static string ReadList(CalculationField column, Cell first, Queue<Cell> following)
    {
        List<Cell> items = [first];
        while (
            items.Count < column.MaxCount
            && following.TryPeek(out var next)
            && next.TryNumber(out _)
            && next.Unit() is null or "%"
        )
        {
            items.Add(following.Dequeue());
        }

        // One cell may hold a whole list: 100 105 110 is then not a number in groups of thousands.
        return string.Join(
            ' ',
            items.Select(item =>
                items.Count == 1 || item.Text.Any(char.IsWhiteSpace) || item.Text.Count(c => c == ',') > 1
                    ? item.Text
                    : item.AsTyped(FieldTypes.Number).Replace(" ", "", StringComparison.Ordinal)
            )
        );
    }

    // A box or a list of choices could not show text that it cannot read.
    private static string? ReadCell(CalculationField column, Cell cell) =>
        column.Kind switch
        {
            CalculationFieldKind.YesNo => TypedReader.Parse(FieldTypes.YesNo, cell.AsTyped(FieldTypes.YesNo)).Value,
            CalculationFieldKind.Choice => column.Choices.FirstOrDefault(choice => choice.Matches(cell.Text))?.Name,
            CalculationFieldKind.Number => cell.AsTyped(FieldTypes.Number),
            CalculationFieldKind.Date => cell.AsTyped(FieldTypes.Date),
            _ => cell.Text,
        };

    private static bool IsHeadingOf(CalculationField field, string heading)
    {
        var plain = Plain(heading);
        return plain.Length > 0
            && (plain == Plain(field.Name) || plain == Plain(field.Label) || plain == Initials(field.Label));

        static string Plain(string text) =>
            string.Concat(Units().Replace(text, "").Where(char.IsLetterOrDigit)).ToUpperInvariant();
        static string Initials(string label) => Plain(string.Concat(label.Split(' ').Select(word => word[0])));
    }

    private static string Labels(List<CalculationField> columns) =>
        string.Join("; ", columns.Select(column => column.Label));

    // A number or a date, perhaps with a metric unit; a title that starts with a year is none.
    [GeneratedRegex(@"^[-−+]?\.?[0-9][-+0-9.,/E]*( ?[%°a-z][a-zC/²³]{0,3}|-[A-Za-z]{3}-[0-9]+)?$")]
    private static partial Regex Datum();

    [GeneratedRegex(@"^(run|point|day|test) ?#?[0-9]+$", RegexOptions.IgnoreCase)]
    private static partial Regex CountedRow();

    [GeneratedRegex(@"\(.*")]
    private static partial Regex Units();

    [GeneratedRegex(@"^(#|no\.?|(run|point|day|test|row)\s*(#|no\.?|number)?)$", RegexOptions.IgnoreCase)]
    private static partial Regex Counter();
}
