using System.Globalization;

namespace RegWorkflow.Instruments.Cells;

/// <summary>Settles the order of day and month: by the dates that exist only one way, else by a clock passing midnight.</summary>
internal sealed class DateOrderEvidence
{
    // One garbled row must not turn a whole file around.
    private const int ConvincingLead = 20;
    private static readonly TimeSpan Overnight = TimeSpan.FromHours(18);

    private readonly Candidate[] _candidates =
    [
        new(DateOrder.MonthFirst),
        new(DateOrder.DayFirst),
        new(DateOrder.YearFirst),
    ];
    private Stamp? _first;
    private Stamp? _example;
    private string _exampleText = "";

    public bool IsBeyondDoubt
    {
        get
        {
            var (a, b, c) = (_candidates[0].Impossible, _candidates[1].Impossible, _candidates[2].Impossible);
            var (least, most) = (Math.Min(a, Math.Min(b, c)), Math.Max(a, Math.Max(b, c)));
            return a + b + c - least - most >= least + ConvincingLead;
        }
    }

    public void Add(ReadOnlySpan<char> text, in Stamp stamp, TimeSpan? time)
    {
        if (!stamp.DependsOnOrder)
        {
            return;
        }

        _first ??= stamp;
        if (_example is null || (_example.Value.First == _example.Value.Second && stamp.First != stamp.Second))
        {
            (_example, _exampleText) = (stamp, text.ToString());
        }

        foreach (var candidate in _candidates)
        {
            candidate.Add(text, stamp.Date(candidate.Order), time.GetValueOrDefault());
        }
    }

    /// <summary>A date that rules the order out, when another order fits the data better.</summary>
    public string? Contradiction(DateOrder order) =>
        _candidates[(int)order] is var given && _candidates.Any(other => other.Impossible < given.Impossible)
            ? given.FirstImpossible
            : null;

    /// <summary>The one order in which the dates begin on this day.</summary>
    public DateOrder? OrderGiving(DateTime? day) =>
        day is { } known
        && Array.FindAll(_candidates, candidate => _first?.Date(candidate.Order, known.Year) == known) is [var only]
            ? only.Order
            : null;

    /// <summary>The order, with a warning when the data leave it open.</summary>
    public (DateOrder Order, string? Warning) Settle(DateOrder? hint = null, DateOnly? today = null)
    {
        if (_example is not { } example)
        {
            return (DateOrder.MonthFirst, null);
        }

        var fewest = _candidates.Min(candidate => candidate.Impossible);
        var possible = _candidates.Where(candidate => candidate.Impossible == fewest).ToList();
        var most = possible.Max(candidate => candidate.Midnights);
        var open = possible
            .Where(candidate => candidate.Midnights == most)
            .Select(candidate => candidate.Order)
            .ToList();
        if (hint is { } stated && open.Contains(stated))
        {
            return (stated, null);
        }

        // No locale writes the month first with points.
        var order = example.IsDotted && open.Contains(DateOrder.DayFirst) ? DateOrder.DayFirst : open[0];

        // 26/03/14 is seldom year first, but that is worth a warning where it would be the more recent day.
        var yearFirst = example.Date(DateOrder.YearFirst);
        var isRecent = yearFirst > example.Date(order) && yearFirst <= today?.ToDateTime(default);
        var rivals = open.Where(other => other != DateOrder.YearFirst || isRecent || _exampleText.Contains('-'));
        if (example.Date(order) is not { } date || rivals.All(other => example.Date(other) == date))
        {
            return (order, null);
        }

        var (first, day) = (
            order == DateOrder.DayFirst ? "day" : "month",
            date.ToString(isRecent ? "MMMM d, yyyy" : "MMMM d", CultureInfo.InvariantCulture)
        );
        return (
            order,
            $"The dates do not settle the order of day and month. \"{_exampleText}\" was read {first} first, as {day}; if that is wrong, set the date order."
        );
    }

    private sealed class Candidate(DateOrder order)
    {
        private DateTime? _previous;

        public DateOrder Order => order;
        public int Impossible { get; private set; }
        public string? FirstImpossible { get; private set; }
        public int Midnights { get; private set; }

        public void Add(ReadOnlySpan<char> text, DateTime? date, TimeSpan time)
        {
            if (date + time is not { } moment)
            {
                Impossible++;
                FirstImpossible ??= text.ToString();
                return;
            }

            if (
                _previous is { } previous
                && previous.Date != moment.Date
                && (moment - previous).Duration() <= Overnight
            )
            {
                Midnights++;
            }

            _previous = moment;
        }
    }
}
