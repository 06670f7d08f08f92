namespace RegWorkflow.Processes;

/// <summary>A planned date that leaves too little time for what must come before it.</summary>
public sealed record TooClose(FieldDefinition Fact, DateOnly Planned, DateOnly EarliestLawful, Deadline Missed)
{
    public override string ToString() =>
        $"{Planned.InWords()} is too soon: “{Missed.Definition.Title}” was due on {Missed.Due.InWords()} "
        + $"({Missed.Citation}). If that is done today, the earliest lawful date is {EarliestLawful.InWords()}.";
}

/// <summary>Derives a case's deadlines from its facts.</summary>
public static class Schedule
{
    /// <summary>The deadlines that apply and whose date is known, in the order of the definition.</summary>
    /// <param name="moved">Overridden dates by deadline id, for the deadlines that are counted from those.</param>
    public static IReadOnlyList<Deadline> Of(
        Facts facts,
        WorkingDays workingDays,
        IReadOnlyDictionary<string, DateOnly>? moved = null
    ) =>
        [
            .. from definition in facts.Process.Deadlines
            where definition.When.Holds(facts)
            let due = definition.Due.Derive(facts, new(workingDays, moved))
            where due is not null
            select new Deadline(
                definition with
                {
                    Title = Given(facts, definition.TitleFrom) ?? definition.Title,
                },
                due.Day,
                workingDays.SendBy(due.Day),
                due.Because,
                due.Citation ?? Given(facts, definition.CitationFrom) ?? definition.Citation,
                due.CountsBack ? due.Fact : null
            ),
        ];

    /// <summary>Finds a date still to come whose notice, or the like, is already overdue.</summary>
    /// <param name="settled">Ids of the deadlines that are met, or that the agency has moved.</param>
    public static TooClose? FindTooClose(
        Facts facts,
        WorkingDays workingDays,
        DateOnly today,
        IReadOnlyCollection<string> settled
    )
    {
        if (FirstMissed(facts) is not { Precedes: { } id } missed || facts.Date(id) is not { } planned)
        {
            return null;
        }

        var lawful = planned;
        while (FirstMissed(Facts.Stored(facts.Process, facts.Append(new(id, lawful.Iso()))))?.Precedes == id)
        {
            lawful = lawful.AddDays(1);
        }

        return new(facts.Process.Fact(id), planned, lawful, missed);

        Deadline? FirstMissed(Facts tried) =>
            Of(tried, workingDays)
                .Where(d =>
                    d.Precedes is { } fact && tried.Date(fact) >= today && d.Due < today && !settled.Contains(d.Id)
                )
                .MinBy(deadline => deadline.Due);
    }

    private static string? Given(Facts facts, string? id) => id is null ? null : facts.GetValueOrDefault(id);
}
