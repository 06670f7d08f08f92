using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Tables;

/// <summary>A small file of records, such as a run sheet or a fuel log, read whole.</summary>
public sealed class TableFile
{
    private readonly List<Table> _tables = [];
    private readonly List<string> _warnings = [];

    private TableFile(IEnumerable<Sheet> sheets, IEnumerable<string> warnings, DateOrder? dateOrder)
    {
        _warnings.AddRange(warnings);
        var room = ReadingLimits.TableCells;
        foreach (var sheet in sheets)
        {
            var rows = sheet.Sample(int.MaxValue, room, out var delimiter);
            if ((room -= rows.Sum(row => row.Count)) < 0)
            {
                throw ReadingLimits.Exceeded("The table has", ReadingLimits.TableCells, "cells");
            }

            if (rows.Count > 0)
            {
                _tables.Add(new(sheet.Name, rows, delimiter, dateOrder, _warnings));
            }
        }

        if (_tables.Count == 0)
        {
            throw new UnreadableFileException(string.Join(' ', _warnings.Prepend("The table is empty.")));
        }
    }

    /// <summary>At least one.</summary>
    public IReadOnlyList<Table> Tables => _tables;

    /// <summary>All the sheets or archive members, read or not.</summary>
    public IReadOnlyList<string> SheetNames { get; private init; } = [];

    /// <summary>What had to be assumed or was left out. Show these after reading the cells, which can add to them.</summary>
    public IReadOnlyList<string> Warnings => _warnings;

    /// <summary>Reads text, a workbook or an archive of them, from its start. The stream stays open.</summary>
    /// <param name="sheet">The one sheet or archive member to read.</param>
    public static TableFile Read(Stream file, DateOrder? dateOrder = null, string? sheet = null)
    {
        using var package = new Package(file);
        return new(Sheet.Named(package.Sheets, sheet), package.Warnings, dateOrder)
        {
            SheetNames = [.. package.Sheets.Select(each => each.Name)],
        };
    }

    /// <summary>Reads cells pasted from a spreadsheet, or typed with any delimiter.</summary>
    public static TableFile FromText(string text, DateOrder? dateOrder = null)
    {
        // A spreadsheet puts tabs between cells, so 1,5 on each line is one column.
        var sample = text[..Math.Min(text.Length, Delimiters.SampleLength)];
        var lines = sample.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var isOneColumn = lines.All(line => NumberText.IsNumber(line) && !line.Contains(' '));
        var delimiter = isOneColumn || sample.Contains('\t') ? '\t' : Delimiters.Detect(sample);
        return new([new("", () => new DelimitedRows(new StringReader(text), delimiter))], [], dateOrder);
    }

    /// <summary>The rows under the headings, on whichever sheet and line they are; else a refusal naming those missing.</summary>
    public HeadedTable Under(params Heading[] headings)
    {
        var header = HeaderMatch.Best(_tables, headings);
        if (header.Missing is [_, ..] missing)
        {
            var names = string.Join(", ", missing.Select(heading => $"\"{heading.Name}\""));
            var found =
                header.Columns.Count == 0
                    ? ""
                    : $" Line {header.Row.Line} has: {Excerpt.Of(string.Join(", ", header.Written), 200)}.";
            throw new UnreadableFileException($"The table has no column headed {names}.{found}");
        }

        return new(header, _warnings);
    }

    /// <summary>Like <see cref="Under"/>, but null when a required heading is missing.</summary>
    public HeadedTable? TryUnder(params Heading[] headings) =>
        HeaderMatch.Best(_tables, headings) is { Missing: [], Columns.Count: > 0 } header
            ? new(header, _warnings)
            : null;
}
