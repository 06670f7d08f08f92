using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>Turns a step, and what was typed for it, into an event.</summary>
internal static class StepEvents
{
    public static CaseEvent Of(
        StepDefinition step,
        DateOnly on,
        IEnumerable<KeyValuePair<string, string>> asked,
        string note,
        Guid? submissionId = null,
        Guid? causeId = null
    )
    {
        var facts = asked.ToDictionary();
        foreach (var (id, value) in step.Sets)
        {
            facts[id] = value == StepDefinition.OwnDate ? on.Iso() : value;
        }

        return new()
        {
            Kind = CaseEventKind.Step,
            Key = step.Id,
            Title = step.Recorded,
            On = on,
            Facts = facts,
            Note = note.Trim(),
            SubmissionId = submissionId,
            CauseId = causeId,
        };
    }

    public static CaseEvent Read(CaseRecord record, StepDefinition step, StepTaken taken, Guid? submissionId)
    {
        if (
            taken.Values.Keys.Except(step.Asks).Except(step.Fields.Select(field => field.Id)).FirstOrDefault() is
            { } unknown
        )
        {
            throw new RefusedException($"“{step.Title}” does not ask for “{unknown}”.", unknown);
        }

        var typed = taken.Values.Where(value => step.Asks.Contains(value.Key)).ToList();
        var facts = Facts.Read(record.Process, record.Facts.Concat(typed));
        var on = step.Day.Select(facts.Date).FirstOrDefault(day => day is not null) ?? taken.On;
        RequirePast(on, record.Today);
        var added = Of(
            step,
            on,
            typed.Select(fact => KeyValuePair.Create(fact.Key, facts.Text(fact.Key))),
            Typed.Lines(taken.Note, "Note"),
            submissionId
        );
        var known = Facts
            .Read(record.Process, facts.Concat(added.Facts))
            .Concat(taken.Values.Except(typed))
            .ToDictionary();
        foreach (var field in step.Fields.Where(field => field.When.Holds(known)))
        {
            var value = taken.Values.GetValueOrDefault(field.Id, "");
            if (!FieldValues.IsEmpty(field, value))
            {
                added.Details[field.Id] = FieldReader.Read(field, value).Value ?? value;
            }
        }

        return added;
    }

    /// <param name="after">The case as it would stand with the event.</param>
    public static void RequireComplete(CaseRecord after, StepDefinition step, CaseEvent added)
    {
        var known = after.Facts.Concat(added.Details).ToDictionary();
        foreach (var field in step.InputsIn(after.Process).Where(field => field.When.Holds(known)))
        {
            if (after.Text.Problem(field, known.GetValueOrDefault(field.Id, "")) is { } problem)
            {
                throw new RefusedException($"{field.Label}: {problem}", field.Id);
            }
        }
    }

    public static void RequirePast(DateOnly on, DateOnly today)
    {
        if (on > today || !DayText.IsInRange(on.Year))
        {
            throw new RefusedException(
                on > today
                    ? $"{on.InWords()} is still to come. Record this once it has happened."
                    : "Give the day on which it happened.",
                "on"
            );
        }
    }
}
