using RegWorkflow.Instruments.Tables;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>Reads a tester's run sheet (text, Excel or pasted cells) or an ECMPS QA export.</summary>
public static class RunSheetReader
{
    /// <param name="file">A stream that can seek.</param>
    /// <param name="testDay">The day of runs that have times and no date.</param>
    /// <exception cref="UnreadableFileException">There are no runs in it, or a cell about a run makes no sense.</exception>
    public static RunFile Read(Stream file, DateOnly testDay) =>
        EcmpsDocument.Read(file) is { } export ? EcmpsRatas.Read(export) : Read(TableFile.Read(file), testDay);

    public static RunFile Read(string pasted, DateOnly testDay)
    {
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(pasted));
        return Read(stream, testDay);
    }

    private static RunFile Read(TableFile file, DateOnly testDay)
    {
        var (sheets, warnings, refusals) = (new List<RunSheet>(), new List<string>(), new List<string>());
        foreach (var table in file.Tables)
        {
            try
            {
                sheets.AddRange([
                    .. Grids(table, warnings)
                        .Select(grid =>
                            RunValues.Read(grid, file.Tables.Count > 1 ? table.Name : "", testDay, warnings)
                        )
                        .Where(sheet => sheet.Runs.Count > 0 && sheet.Columns.Count > 0),
                ]);
            }
            catch (UnreadableFileException refusal) when (file.Tables.Count > 1)
            {
                refusals.Add($"The sheet \"{table.Name}\" could not be read. {refusal.Message}");
            }
        }

        return sheets.Count > 0
            ? new(sheets, [.. refusals.Concat(file.Warnings).Concat(warnings).Distinct()])
            : throw new UnreadableFileException(
                refusals.FirstOrDefault()
                    ?? "No table of runs was found. A run sheet has a column headed \"Run\", or columns headed \"Run 1\", \"Run 2\" and so on, with numbers beside them. Upload an analyzer's or a CEMS's readings as a log."
            );
    }

    private static List<RunGrid> Grids(Table table, List<string> warnings)
    {
        if (RunsAcross.Find(table) is { } across)
        {
            return [across];
        }

        var grids = new List<RunGrid>();
        foreach (var grid in RunsDown.Find(table, warnings))
        {
            if (grids is [.., var last] && Continues(last, grid))
            {
                grids[^1] = new(
                    last.Above,
                    [.. last.Numbers, .. grid.Numbers],
                    [
                        .. last.Fields.Zip(grid.Fields, (first, rest) =>
                            first with
                            {
                                Cells = [.. first.Cells, .. rest.Cells],
                            }
                        ),
                    ]
                );
            }
            else
            {
                grids.Add(grid);
            }
        }

        return grids.Count == 0 && RunsDown.Bare(table) is { } bare ? [bare] : grids;
    }

    /// <summary>Headings printed again at the top of a page.</summary>
    private static bool Continues(RunGrid first, RunGrid second) =>
        second.Above.Count == 0
        && second.Numbers[0] > first.Numbers[^1]
        && first.Fields.Select(field => field.Heading).SequenceEqual(second.Fields.Select(field => field.Heading));
}
