using System.Text.Json.Nodes;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>A case as it stands at one moment, with all that follows from its events.</summary>
public sealed class CaseRecord
{
    internal CaseRecord(Case stored, ProcessDefinition process, IReadOnlyList<CaseEvent> events, CaseSetting setting)
    {
        Case = stored;
        Events = events;
        Setting = setting;
        State = new(process, [.. Standing.Select(e => e.AsHappening())]);
        Cancellation = Standing.LastOrDefault(e => e.Kind == CaseEventKind.Cancelled);
        var moved = Standing
            .Where(e => e.Kind == CaseEventKind.Override)
            .GroupBy(e => e.Key!)
            .ToDictionary(same => same.Key, same => same.Last().Due!.Value);
        var deadlines = Schedule.Of(Facts, setting.WorkingDays, moved).Select(Track).ToList();
        List<Deadline> dates = [.. deadlines.Select(deadline => deadline.Deadline)];
        Status =
            Cancellation is not null ? CaseStatus.Cancelled
            : State.IsComplete(dates) ? CaseStatus.Complete
            : CaseStatus.Open;
        Deadlines =
        [
            .. deadlines.Where(d => d.MetBy is not null || Status == CaseStatus.Open).OrderBy(d => d.Deadline.Due),
        ];
        NextStep = Status == CaseStatus.Open ? State.NextStep(dates) : null;
    }

    public Case Case { get; }

    public ProcessDefinition Process => Facts.Process;

    public Facility Facility => Setting.Facility;

    public Device? Device => Setting.Device;

    public DateOnly Today => Setting.Today;

    /// <summary>Every event in the order recorded, the voided ones too.</summary>
    public IReadOnlyList<CaseEvent> Events { get; }

    public CaseState State { get; }

    public Facts Facts => State.Facts;

    public CaseStatus Status { get; }

    public CaseEvent? Cancellation { get; }

    /// <summary>By due date. Once the case has ended, only those that were met remain.</summary>
    public IReadOnlyList<CaseDeadline> Deadlines { get; }

    public StepDefinition? NextStep { get; }

    public StepDefinition? LastStep =>
        Standing.LastOrDefault(e => e.Kind == CaseEventKind.Step) is { Key: { } id }
            ? Process.Steps.FirstOrDefault(step => step.Id == id)
            : null;

    public IEnumerable<StepOffer> Offers => Cancellation is null ? State.Offers : [];

    /// <summary>The open deadlines that are met by a step which follows a case of that process.</summary>
    internal IEnumerable<CaseDeadline> DeadlinesLeftTo(string processId) =>
        Deadlines.Where(tracked =>
            tracked.MetBy is null
            && Process.Steps.Any(step =>
                step.Follows?.Process == processId && tracked.Deadline.Definition.MetBy.Contains(step.Id)
            )
        );

    /// <summary>The forms that apply, with what was typed into them or follows from the facility.</summary>
    public IReadOnlyList<FilledForm> Forms { get; internal set; } = [];

    public IEnumerable<DocumentDefinition> Documents => Process.Documents.Where(document => document.When.Holds(Facts));

    internal CaseSetting Setting { get; }

    /// <summary>What templates see.</summary>
    internal JsonObject Values { get; set; } = [];

    internal FieldText Text { get; set; } = null!;

    private IEnumerable<CaseEvent> Standing => Events.Where(e => e.Voided is null);

    /// <summary>Each time the step was recorded and not voided, in order.</summary>
    public IEnumerable<CaseEvent> Taken(string stepId) =>
        Standing.Where(e => e.Kind == CaseEventKind.Step && e.Key == stepId);

    public FilledForm? Form(string id) => Forms.FirstOrDefault(form => form.Definition.Id == id);

    /// <summary>A value of one of this case's facts or fields, as a person reads it.</summary>
    public string Show(FieldDefinition field, string value) => Text.Show(field, value);

    private CaseDeadline Track(Deadline derived)
    {
        var moved = Standing.LastOrDefault(e => e.Kind == CaseEventKind.Override && e.Key == derived.Id);
        var deadline = moved?.Due is { } due
            ? derived with
            {
                Due = due,
                SendBy = Setting.WorkingDays.SendBy(due),
                Because = $"set by {moved.Note}, in place of {derived.Due.InWords()} ({derived.Because})",
            }
            : derived;
        var met = State.MetBy(derived.Definition);
        return new(deadline, Events.FirstOrDefault(e => e.Id == met?.Id), moved);
    }
}

/// <param name="MetBy">Null while it is open.</param>
/// <param name="Override">The event that set another date than the rule's, if one did.</param>
public sealed record CaseDeadline(Deadline Deadline, CaseEvent? MetBy, CaseEvent? Override)
{
    /// <summary>By how many days it was missed, or has been so far; 0 when it was not.</summary>
    public int DaysLate(DateOnly today) => Math.Max(0, (MetBy?.On ?? today).DayNumber - Deadline.Due.DayNumber);
}
