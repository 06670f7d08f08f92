namespace RegWorkflow.Instruments.Cells;

/// <summary>The words that can stand in a time stamp.</summary>
internal static class DateWords
{
    private static readonly string[] MonthNames =
    [
        "jan january januar janv janvier ene enero gen",
        "feb february februar févr fév février febrero fev",
        "mar march mär mrz märz mars marzo mrt",
        "apr april avr avril abr abril",
        "may mai mayo mei mag maj",
        "jun june juni juin junio giu",
        "jul july juli juil juillet julio lug",
        "aug august août ago agosto",
        "sep sept september septembre septiembre set",
        "oct october okt oktober octobre octubre ott out",
        "nov november novembre noviembre",
        "dec december dez dezember déc décembre dic diciembre",
    ];

    private static readonly Dictionary<string, int> Months = MonthNames
        .SelectMany((names, index) => names.Split(' ').Select(name => (name, index + 1)))
        .ToDictionary(StringComparer.OrdinalIgnoreCase);

    private static readonly Dictionary<string, int> ZoneHours = new(StringComparer.OrdinalIgnoreCase)
    {
        ["Z"] = 0,
        ["UTC"] = 0,
        ["GMT"] = 0,
        ["ADT"] = -3,
        ["AST"] = -4,
        ["EDT"] = -4,
        ["EST"] = -5,
        ["CDT"] = -5,
        ["CST"] = -6,
        ["MDT"] = -6,
        ["MST"] = -7,
        ["PDT"] = -7,
        ["PST"] = -8,
        ["AKDT"] = -8,
        ["AKST"] = -9,
        ["HST"] = -10,
        ["CET"] = 1,
        ["CEST"] = 2,
    };

    private static readonly HashSet<string> Fillers = new(
        (
            "mon tue tues wed thu thur thurs fri sat sun monday tuesday wednesday thursday friday saturday sunday "
            + "at of st nd rd th h hr hrs uhr lst lt local 年 月 日 时 時 分 秒"
        ).Split(' '),
        StringComparer.OrdinalIgnoreCase
    );

    public static bool IsMonth(ReadOnlySpan<char> word, out int month) =>
        Months.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out month);

    public static bool IsZone(ReadOnlySpan<char> word, out int hours) =>
        ZoneHours.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(word, out hours);

    public static bool IsFiller(ReadOnlySpan<char> word) =>
        Fillers.GetAlternateLookup<ReadOnlySpan<char>>().Contains(word);
}
