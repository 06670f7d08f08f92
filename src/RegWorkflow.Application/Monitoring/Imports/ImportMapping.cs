using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments;

namespace RegWorkflow.Application.Monitoring.Imports;

public enum ImportKind
{
    Readings,
    CalibrationChecks,
    EventLog,
}

/// <summary>Which end of its interval a row's time stamp marks.</summary>
public enum StampMark
{
    Start,
    End,
}

/// <summary>What the clock that stamped a file keeps. A stamp that states its own offset from UTC goes by that.</summary>
public enum FileClock
{
    StandardTime,
    DaylightSaving,
    Utc,
}

/// <summary>Sends one column of a file to one channel.</summary>
public sealed record ColumnMapping(string Heading, Channel Channel)
{
    /// <summary>In a long table, the parameter whose rows to take.</summary>
    public string? Parameter { get; init; }

    /// <summary>The unit of the file's values; null for that which the file states, or else the channel's.</summary>
    public string? Unit { get; init; }

    public string? StatusHeading { get; init; }
}

/// <summary>How to read a file and where its contents go. Profiles and imports store it, so its names never change.</summary>
public sealed record ImportMapping
{
    public ImportKind Kind { get; init; }

    /// <summary>Null lets the data settle it.</summary>
    public DateOrder? DateOrder { get; init; }

    public string? Sheet { get; init; }

    public string? TimeColumn { get; init; }

    /// <summary>The first row's date, for stamps that lack the date or the year.</summary>
    public DateOnly? StartDate { get; init; }

    /// <summary>No file says this, so nothing is imported until a person has.</summary>
    public StampMark? Marks { get; init; }

    /// <inheritdoc cref="Marks"/>
    public FileClock? Clock { get; init; }

    /// <summary>How long each row stands for; null for the usual step between the stamps.</summary>
    public int? IntervalSeconds { get; init; }

    public IReadOnlyList<ColumnMapping> Columns { get; init; } = [];

    /// <summary>What the codes in status columns and the words in value cells mean. "" is a blank status cell.</summary>
    public IReadOnlyDictionary<string, ReadingStatus> Statuses { get; init; } = new Dictionary<string, ReadingStatus>();

    /// <summary>Numbers that stand for no reading, besides -999, -9999 and their like.</summary>
    public IReadOnlyList<double> MissingCodes { get; init; } = [];

    /// <summary>For calibration checks and event logs.</summary>
    public RecordMapping Records { get; init; } = new();
}
