using System.Globalization;
using System.Text.RegularExpressions;
using RegWorkflow.Instruments.Cells;
using RegWorkflow.Instruments.Series.Layouts;
using RegWorkflow.Instruments.Sources;

namespace RegWorkflow.Instruments.Series.Clocks;

/// <summary>Supplies the date or the year that a file's stamps lack, and says where it came from.</summary>
internal static partial class ReferenceDate
{
    private const int WordsInAStamp = 6;

    public static ClockPlan Supply(
        ClockPlan plan,
        IReadOnlyList<SampleRow> above,
        string fileName,
        SeriesOptions options,
        List<string> warnings
    )
    {
        var lacking = plan.DateForm == DateForm.Absent ? "date" : "year";
        var stamps = above
            .OrderBy(row => !row.ToString().Contains("start", StringComparison.OrdinalIgnoreCase))
            .SelectMany(StampsIn)
            .ToList();
        var icartt = IcarttDate(above);
        var start =
            !plan.IsElapsed || icartt is not null
                ? TimeSpan.Zero
                : stamps.Select(found => found.Stamp.Time).FirstOrDefault(time => time is not null);
        if (start is null)
        {
            throw new UnreadableFileException(
                "The time column counts from the start of a run, but the file does not say from what date and time."
            );
        }

        if (options.StartDate is { } given)
        {
            return plan with { Reference = given.ToDateTime(default) + start };
        }

        var line = icartt is null ? DateAmong(stamps, options.DateOrder, warnings) : null;
        var (date, source) =
            (icartt ?? line?.Date) is { } stated ? (stated, "the lines above the data")
            : (InName(fileName) ?? InName(options.FileName ?? "")) is { } named ? (named, "the file's name")
            : options.Today is { } today && plan.DateForm != DateForm.Absent
                ? (today.ToDateTime(default), "today's date")
            : throw new UnreadableFileException(
                $"The time stamps have no {lacking}, and neither the file nor its name gives one. Set the start date."
            );
        warnings.Add(
            string.Create(
                CultureInfo.InvariantCulture,
                $"The time stamps have no {lacking}. It was worked out from {source} ({date:MMMM d, yyyy}); if that is wrong, set the start date."
            )
        );
        return plan with
        {
            Reference = date + start,
            Offset = icartt is null ? plan.Offset : TimeSpan.Zero,
            DateLine =
                plan is { DateForm: DateForm.Absent, IsElapsed: false } && line is { } found
                    ? (Sections.LabelOf(found.Row), found.Order)
                    : null,
        };
    }

    /// <summary>The date that a line gives for the rows below it, if it is like the line that gave the first.</summary>
    public static DateTime? NextDay(ClockPlan plan, SampleRow row) =>
        plan.DateLine is var (label, order) && Sections.LabelOf(row) == label && row.CountOf(CellKind.Time) == 0
            ? StampsIn(row)
                .Where(found => !found.Stamp.LacksYear)
                .Select(found => found.Stamp.Date(order))
                .FirstOrDefault(date => date is not null)
            : null;

    private static (DateTime Date, DateOrder Order, SampleRow Row)? DateAmong(
        List<(string Text, Stamp Stamp, SampleRow Row)> stamps,
        DateOrder? given,
        List<string> warnings
    )
    {
        foreach (
            var (text, stamp, row) in stamps
                .Where(found => found.Stamp is { HasDate: true, LacksYear: false })
                .OrderBy(found => found.Stamp is { Shape: DateShape.ShortYear, IsDotted: true })
        )
        {
            var evidence = new DateOrderEvidence();
            evidence.Add(text, stamp, null);
            var (order, warning) = evidence.Settle(given);
            if (stamp.Date(order) is { } date)
            {
                warnings.AddRange(warning is null ? [] : [warning]);
                return (date, order, row);
            }
        }

        return null;
    }

    /// <summary>The longest runs of words that spell a stamp.</summary>
    private static IEnumerable<(string Text, Stamp Stamp, SampleRow Row)> StampsIn(SampleRow row)
    {
        var words = row.ToString().Split([' ', '\t', '=', '(', ')', '"'], StringSplitOptions.RemoveEmptyEntries);
        for (var start = 0; start < Math.Min(words.Length, 100); start++)
        {
            for (var count = Math.Min(WordsInAStamp, words.Length - start); count > 0; count--)
            {
                var text = string.Join(' ', words, start, count);
                if (StampParser.TryParse(text, out var stamp))
                {
                    yield return (text, stamp, row);
                    start += count - 1;
                    break;
                }
            }
        }
    }

    /// <summary>An ICARTT file begins "n, 1001", and its seventh line with the year, month and day of the data.</summary>
    private static DateTime? IcarttDate(IReadOnlyList<SampleRow> above) =>
        above is [var first, ..]
        && first[1] == "1001"
        && above.FirstOrDefault(row => row.Line == 7) is { } line
        && StampParser.TryParse($"{line[0]}-{line[1]}-{line[2]}", out var stamp)
            ? stamp.Date(DateOrder.YearFirst)
            : null;

    public static DateTime? InName(string name) =>
        DateInName()
            .Matches(Path.GetFileName(name))
            .Select(match =>
                NumericDates.FromDigits(
                    NumberText.Parse(string.Concat(match.Value.Where(char.IsAsciiDigit)), Thousands.None)
                )
            )
            .FirstOrDefault(date => date is not null);

    [GeneratedRegex("(?<![0-9])(?:19|20)[0-9]{2}[-_.]?[01][0-9][-_.]?[0-3][0-9]")]
    private static partial Regex DateInName();
}
