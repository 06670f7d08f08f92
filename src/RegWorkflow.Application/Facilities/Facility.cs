using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Facilities;

public sealed class Facility : EditedEntity
{
    public string Name { get; set; } = "";

    /// <summary>The number under which the department knows the facility.</summary>
    public string AgencyNumber { get; set; } = "";

    /// <summary>The physical location, on as many lines as it needs.</summary>
    public string Address { get; set; } = "";

    public string Telephone { get; set; } = "";

    public string OwnerName { get; set; } = "";

    /// <summary>Where the owner or operator receives mail; empty when that is the facility's address.</summary>
    public string OwnerAddress { get; set; } = "";

    public string TimeZone { get; set; } = "America/New_York";

    /// <summary>The day from which duties are tracked here. What fell due before it is not shown as overdue.</summary>
    public DateOnly TrackedFrom { get; set; }

    public bool IsExample { get; set; }

    /// <summary>An archived facility keeps its records, but its deadlines are no longer listed or reminded of.</summary>
    public bool IsArchived { get; set; }

    /// <summary>The legal day at the facility at a moment.</summary>
    public DateOnly DayAt(DateTimeOffset moment) => DateOnly.FromDateTime(LocalTimeAt(moment));

    /// <summary>The moment at which a legal day begins.</summary>
    public DateTimeOffset StartOf(DateOnly day) =>
        new(
            day,
            TimeOnly.MinValue,
            TimeZoneInfo.FindSystemTimeZoneById(TimeZone).GetUtcOffset(day.ToDateTime(TimeOnly.MinValue))
        );

    public DateTime LocalTimeAt(DateTimeOffset moment) =>
        TimeZoneInfo.ConvertTimeBySystemTimeZoneId(moment, TimeZone).DateTime;
}

/// <summary>Something that belongs to one facility and that its managers describe.</summary>
public abstract class FacilityPart : EditedEntity
{
    public required Guid FacilityId { get; init; }
}
