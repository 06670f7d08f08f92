using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Clocks;

/// <summary>
/// Finds the time in bare numbers without headings: year, month, day, hour and minute, or a Campbell array's year,
/// day of the year and hour-minute.
/// </summary>
internal static class ArrayRoles
{
    private const int LatestYearColumn = 3;

    public static TimeRole[] Guess(IReadOnlyList<SampleRow> rows, int width)
    {
        var roles = new TimeRole[width];
        double At(SampleRow row, int column) => NumberText.Parse(row[column], Thousands.None);
        bool Within(int column, int least, int most) =>
            column < width
            && rows.All(row =>
                At(row, column) is var value && double.IsInteger(value) && value >= least && value <= most
            );

        var year = Enumerable.Range(0, LatestYearColumn + 1).FirstOrDefault(column => Within(column, 1980, 2079), -1);
        if (year < 0)
        {
            return roles;
        }

        List<(TimeRole Role, int Least, int Most)> parts =
            Within(year + 1, 1, 12) && Within(year + 2, 1, 31) && Within(year + 3, 0, 24)
                ?
                [
                    (TimeRole.Month, 1, 12),
                    (TimeRole.Day, 1, 31),
                    (TimeRole.Hour, 0, 24),
                    (TimeRole.Minute, 0, 59),
                    (TimeRole.Second, 0, 59),
                ]
                : [(TimeRole.DayOfYear, 1, 366), (TimeRole.Hour, 0, 2400), (TimeRole.Second, 0, 59)];
        roles[year] = TimeRole.Year;
        var next = year + 1;
        foreach (var (role, least, most) in parts)
        {
            // A minute or a second is needed only where the parts before it repeat; else the column is a reading.
            var before = rows.Select(row => string.Join(' ', row.Cells.Take(next).Skip(year))).Distinct().Count();
            if (!Within(next, least, most) || (role >= TimeRole.Minute && before == rows.Count))
            {
                break;
            }

            roles[next++] = role;
        }

        return next > year + 2 ? roles : new TimeRole[width];
    }
}
