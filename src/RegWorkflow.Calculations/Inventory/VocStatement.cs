namespace RegWorkflow.Calculations.Inventory;

public sealed record VocStatementInput(
    [Field("Quantity used, January to December", "gal", MinCount = 12, MaxCount = 12)]
        IReadOnlyList<double> MonthlyGallons,
    [Field("Density", "lb/gal", Allowed.Positive)] double Density,
    [Field("Total volatiles", "% by weight", Allowed.Percent)] double VolatilesPercent,
    [Field("Water", "% by weight", Allowed.Percent)] double WaterPercent,
    [Field("Exempt volatiles", "% by weight", Allowed.Percent)] double ExemptPercent,
    [Field("Ozone season: days a week", Max = 7, Help = "June 1 to August 31.")] double OzoneDaysPerWeek,
    [Field("Ozone season: weeks", Max = 13)] double OzoneWeeks
);

public sealed record VocStatementResult(
    [Field("Volatiles less water and exempt VOC", "% by weight")] double VocPercent,
    [Field("Non-exempt VOC by month", "lb", Decimals = 1)] IReadOnlyList<double> MonthlyPounds,
    [Field("Non-exempt VOC", "lb", Decimals = 1)] double Pounds,
    [Field("Non-exempt VOC", "tons")] double Tons,
    [Field("Ozone season operating days")] double OzoneSeasonDays,
    [Field("Ozone season daily VOC", "lb/day")] double? OzoneDailyPounds
);

public static class VocStatement
{
    internal const string Citation = "NHDES Form INV-V1";

    /// <summary>June 1 to August 31.</summary>
    public static bool IsOzoneSeason(int month) => month is >= 6 and <= 8;

    public static Worked<VocStatementResult> Calculate(VocStatementInput input)
    {
        var work = Working.Begin(input, Citation);
        var (gallons, density, volatiles, water, exempt, daysAWeek, weeks) = input;
        Refuse.If(
            Limit.Above(water + exempt, volatiles),
            "volatilesPercent",
            "must be at least waterPercent plus exemptPercent, which it includes."
        );
        var voc = work.Step(
            "Volatiles less water and exempt VOC",
            "volatiles − water − exempt",
            $"{volatiles} − {water} − {exempt}",
            Math.Max(0, volatiles - water - exempt),
            "%",
            Item(11)
        );
        List<double> monthly = [.. gallons.Select(used => used * density * voc / 100)];
        var pounds = work.Step(
            "Non-exempt VOC",
            "Σ gallons × density × VOC / 100",
            $"({gallons}) × {density} × {voc} / 100",
            monthly.Sum(),
            "lb",
            Item(12)
        );
        var tons = work.Step(
            "Non-exempt VOC",
            "lb / 2000",
            $"{pounds} / 2000",
            pounds / Quantities.PoundsPerTon,
            "tons",
            Item(13)
        );

        var days = work.Step(
            "Ozone season operating days",
            "days a week × weeks",
            $"{daysAWeek} × {weeks}",
            daysAWeek * weeks,
            "days",
            Item(4)
        );
        var summer = monthly.Where((_, index) => IsOzoneSeason(index + 1)).ToList();
        Refuse.If(
            days == 0 && summer.Sum() > 0,
            weeks == 0 ? "ozoneWeeks" : "ozoneDaysPerWeek",
            "must be more than 0, since material was used from June to August."
        );
        double? daily =
            days > 0
                ? work.Step(
                    "Ozone season daily VOC",
                    "(June + July + August) / days",
                    $"({summer}) / {days}",
                    summer.Sum() / days,
                    "lb/day",
                    Item(15)
                )
                : null;
        return work.Finish(
            new VocStatementResult(voc, monthly, pounds, tons, days, daily),
            $"{pounds:1} lb ({tons} tons) of non-exempt VOC."
        );
    }

    private static string Item(int number) => $"{Citation}, item {number}";
}
