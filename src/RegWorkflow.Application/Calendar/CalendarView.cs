using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Calendar;

public enum Standing
{
    Overdue,
    Open,

    /// <summary>The agency's own clock.</summary>
    Waiting,
    Met,
    MetLate,

    /// <summary>Its case has not been opened yet.</summary>
    Foreseen,

    /// <summary>It fell due before the facility was tracked here, and nothing says whether it was met.</summary>
    BeforeTracking,
}

/// <param name="FacilityId">Null for every facility that the actor can see.</param>
/// <param name="From">The first due date, inclusive.</param>
/// <param name="To">The last, inclusive.</param>
public sealed record CalendarFilter(Guid? FacilityId, DateOnly From, DateOnly To)
{
    public Guid? DeviceId { get; init; }

    public Guid? AssigneeId { get; init; }

    /// <summary>Also takes what fell due before <see cref="From"/> and is still open.</summary>
    public bool WithEarlierOpen { get; init; }
}

/// <param name="Obligation">Not stored where it is only foreseen.</param>
public sealed record CalendarEntry(Obligation Obligation, Standing Standing, string Facility, Assignee? Assignee)
{
    public string Status =>
        Standing switch
        {
            Standing.Waiting => "The agency's",
            Standing.MetLate => "Met late",
            Standing.BeforeTracking => "Before tracking began",
            _ => Standing.ToString(),
        };
}

/// <param name="Devices">Those that the filter can choose from.</param>
/// <param name="People">By facility, those who can be given its work.</param>
/// <param name="Managed">The facilities at which the actor may assign it.</param>
public sealed record CalendarView(
    IReadOnlyList<CalendarEntry> Entries,
    IReadOnlyList<Holiday> Holidays,
    IReadOnlyDictionary<Guid, string> Facilities,
    IReadOnlyList<Device> Devices,
    ILookup<Guid, Assignee> People,
    IReadOnlyList<Guid> Managed
);
