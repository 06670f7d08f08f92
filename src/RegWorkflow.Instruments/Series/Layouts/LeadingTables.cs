using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Clocks;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>A report may print a short table of something else, such as the day's calibrations, above its readings.</summary>
internal static class LeadingTables
{
    /// <summary>The sample without such a table, and a warning if there was one.</summary>
    public static List<SampleRow> Drop(List<SampleRow> sample, out string? warning)
    {
        warning = null;
        var first = sample.FindIndex(DataBlock.IsTimeHeading);
        var start = first < 0 ? -1 : sample.FindIndex(first, IsReading);
        var second = start < 0 ? -1 : sample.FindIndex(start, DataBlock.IsTimeHeading);
        if (second < 0 || sample[first].Filled < 3)
        {
            return sample;
        }

        var above = sample[start..second].FindAll(IsReading);
        var below = sample
            .Skip(second)
            .SkipWhile(row => !IsReading(row))
            .TakeWhile(row => !DataBlock.IsTimeHeading(row))
            .Where(IsReading)
            .ToList();
        var measured = Measured(sample[second]).ToList();
        var shared = sample[..start]
            .SelectMany(Measured)
            .Intersect(measured)
            .Count(name => name is not ("site" or "station"));
        if (
            below.Count <= above.Count
            || measured.Count == 0
            || shared > 0
            || Math.Abs(above[0].Width - sample[first].Width) > 1
        )
        {
            return sample;
        }

        warning =
            $"The short table at line {sample[first].Line} has other columns than the one at line {sample[second].Line}, and was left out.";
        return sample.FindAll(row => row.Line < sample[first].Line || row.Line > above[^1].Line);
    }

    private static bool IsReading(SampleRow row) => row.CountOf(CellKind.Date) > 0 && row.CountOf(CellKind.Number) > 0;

    private static IEnumerable<string> Measured(SampleRow headings) =>
        headings
            .Cells.Where(cell => cell.Length > 0 && TimeHeadings.RoleOf(cell) == TimeRole.None)
            .Select(Headings.Key);
}
