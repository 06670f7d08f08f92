using RegWorkflow.Application.Cases;

namespace RegWorkflow.Application.Duties;

/// <summary>Whether a process applies to a device or a facility, why, and the cases that this calls for.</summary>
internal sealed record Duty(string ProcessId, string Why, bool Applies, IReadOnlyList<Occurrence> Occurrences)
{
    public Guid? DeviceId { get; init; }

    public static Duty Of(string processId, string why, params IEnumerable<Occurrence> occurrences) =>
        new(processId, why, true, [.. occurrences]);

    public static Duty None(string processId, string why) => new(processId, why, false, []);
}

/// <summary>One case that a duty calls for.</summary>
/// <param name="Key">Tells it from the duty's others, and stays the same when its dates are corrected.</param>
/// <param name="Facts">What its case is opened with. The case follows later changes, except where someone has typed over them.</param>
internal sealed record Occurrence(string Key, IReadOnlyDictionary<string, string> Facts)
{
    /// <summary>Facts that will hold if the work before it is done on its last day. They serve the forecast alone.</summary>
    public IReadOnlyDictionary<string, string> Expected { get; init; } = new FactSet();

    /// <summary>Null for one that is only foreseen, because its date depends on work that is not done yet.</summary>
    public DateOnly? OpensOn { get; init; } = DateOnly.MinValue;

    /// <summary>A device that is retired before this day does not owe it.</summary>
    public DateOnly OwedOn { get; init; }

    /// <summary>If this day had passed before the duty became known here, the work is taken as done elsewhere.</summary>
    public DateOnly StaleAfter { get; init; } = DateOnly.MaxValue;

    /// <summary>A yes-no fact that holds where the duty became known here only after a day.</summary>
    public (DateOnly After, string Fact)? IfLate { get; init; }

    /// <summary>Whether a case of the process that a person opened is this one.</summary>
    public Func<Case, bool> Matches { get; init; } = found => found.Status == CaseStatus.Open;

    /// <summary>Whether new facts call for a new case where someone has ended the earlier one.</summary>
    public bool Renews { get; init; }

    public Guid? AssigneeId { get; init; }

    /// <summary>Its name in the calendar until its case opens, where the title of the process does not say enough.</summary>
    public string? Label { get; init; }
}

/// <summary>The facts of an occurrence in their stored spelling. One that is not known is empty.</summary>
internal sealed class FactSet : Dictionary<string, string>
{
    public FactSet() { }

    public FactSet(IReadOnlyDictionary<string, string> start)
        : base(start) { }

    public void Add(string id, DateOnly? day) => this[id] = day is { } known ? Processes.DayText.Iso(known) : "";

    public void Add(string id, bool yes) => this[id] = yes ? "true" : "false";

    public void Add(string id, int number) =>
        this[id] = number.ToString(System.Globalization.CultureInfo.InvariantCulture);
}
