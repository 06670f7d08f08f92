using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Layouts;

/// <summary>Recognizes status columns, and the columns that say what a row of a long table measures.</summary>
internal static class ColumnRoles
{
    // In each group the first that is present is taken: a name serves better than its code.
    private static readonly string[][] ParameterHeadings =
    [
        ["facilityid", "orisplcode", "oriscode"],
        ["statecode"],
        ["countycode"],
        [
            "sitenum",
            "sitenumber",
            "siteid",
            "sitecode",
            "sitename",
            "site",
            "stationid",
            "stationname",
            "station",
            "locationid",
            "location",
        ],
        ["unitid", "stackid", "sourceid"],
        [
            .. "parametername parameter parametercode parameterid param paramname pollutant pollutantname analyte species compound".Split(
                ' '
            ),
            .. "tagname tag tagid varname pitag pointname point channelname channel variablename variable monitorname monitor measurand signal sensor name".Split(
                ' '
            ),
        ],
        ["poc"],
    ];

    private static readonly string[] ValueHeadings =
    [
        .. "value samplemeasurement samplevalue measurement reading result resultvalue concentration conc val reportedvalue".Split(
            ' '
        ),
        .. "rawvalue average avg avgvalue arithmeticmean measuredvalue datavalue tagval tagvalue varvalue floatvalue wert valeur valor".Split(
            ' '
        ),
    ];

    public static bool IsStatus(string heading) =>
        Headings
            .Words(heading)
            .Any(word =>
                word
                    is "status"
                        or "flag"
                        or "flags"
                        or "flg"
                        or "qualifier"
                        or "quality"
                        or "qc"
                        or "qa"
                        or "modc"
                        or "validity"
                        or "indicator"
                        or "stat"
                        or "sts"
            );

    public static int ValueColumn(string[] names) => Find(names, ValueHeadings);

    /// <summary>Empty for a wide table.</summary>
    public static int[] ParameterColumns(string[] names, List<SampleRow> rows, int[] timeColumns)
    {
        var found = ParameterHeadings.Select(group => Find(names, group)).ToArray();
        var (unit, parameter) = (found[4], found[5]);
        if (parameter >= 0 && ValueColumn(names) >= 0)
        {
            return [.. found.Where(column => column >= 0)];
        }

        int Distinct(IEnumerable<int> columns) =>
            rows.Select(row => string.Join('\n', columns.Select(column => row[column]))).Distinct().Count();

        // Else by structure: stamps repeat, and a column of a few names tells the repeats apart.
        var stamps = Distinct(timeColumns);
        var telling =
            stamps * 3 > rows.Count * 2
                ? -1
                : Enumerable
                    .Range(0, names.Length)
                    .Except(timeColumns)
                    .Where(column =>
                        found.Contains(column) || (rows[0].Kind(column) == CellKind.Text && !IsStatus(names[column]))
                    )
                    .OrderBy(column => !found.Contains(column))
                    .FirstOrDefault(
                        column =>
                            Distinct([column]) * 2 <= rows.Count
                            && Distinct([.. timeColumns, column]) >= rows.Count * 0.95,
                        -1
                    );
        return [.. new[] { unit < 0 ? -1 : found[0], unit, telling }.Where(column => column >= 0).Distinct()];
    }

    /// <summary>The status column named after this one, else the next column, else the only one.</summary>
    public static int StatusColumn(int column, string[] keys, int[] statuses)
    {
        var named = statuses.FirstOrDefault(
            status =>
                keys[column].Length > 0
                && keys[status].StartsWith(keys[column], StringComparison.Ordinal)
                && status > column,
            -1
        );
        return statuses.Contains(column) ? -1
            : statuses.Contains(column + 1) ? column + 1
            : named >= 0 ? named
            : statuses is [var only] && keys[only] is "status" or "flag" or "flags" or "quality" or "qualifier" ? only
            : -1;
    }

    public static bool IsUnit(string heading) =>
        Headings.Key(heading) is "unit" or "units" or "unitsofmeasure" or "uom" or "engunits";

    private static int Find(string[] names, string[] spellings)
    {
        var keys = Array.ConvertAll(names, name => Headings.Key(Headings.WithoutUnit(name)));
        return spellings.Select(spelling => Array.IndexOf(keys, spelling)).FirstOrDefault(column => column >= 0, -1);
    }
}
