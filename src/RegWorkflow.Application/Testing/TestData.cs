using System.ComponentModel.DataAnnotations.Schema;
using System.Text.Json.Serialization;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Calculations.InstrumentalMethods;
using RegWorkflow.Calculations.StackTests;
using RegWorkflow.Instruments;

namespace RegWorkflow.Application.Testing;

public enum TestKind
{
    StackTest,
    Rata,
}

/// <summary>What was measured in one stack test or RATA. It has its case's id. Results are never stored.</summary>
public sealed class TestData : EditedEntity
{
    public TestKind Kind { get; init; }

    // TestChanges describes edits to these cell by cell, which reads better than their JSON would.
    [NotAudited]
    public List<Measurement> Measurements { get; set; } = [];

    [NotAudited]
    public TestConditions Conditions { get; set; } = new();

    [NotAudited]
    public List<TestLog> Logs { get; set; } = [];

    /// <summary>The run sheets and exports that values were taken from.</summary>
    [NotAudited]
    public List<StoredFile> Sheets { get; set; } = [];

    [JsonIgnore, NotMapped]
    public IEnumerable<StoredFile> Files => Sheets.Concat(Logs.Select(log => log.File)).DistinctBy(file => file.Hash);

    public TestData Copy() => JsonColumns.Read<TestData>(JsonColumns.Write(this));
}

public sealed class TestConditions
{
    public double? Capacity { get; set; }

    /// <summary>The unit of the capacity and of every run's load.</summary>
    public string LoadUnit { get; set; } = "";

    public LoadCondition LoadCondition { get; set; }

    public Fuel? Fuel { get; set; }

    public double? Fd { get; set; }

    public double? Fc { get; set; }

    /// <summary>Whether a run written as 8:00 to 8:20 has 21 minutes, as in ECMPS, or 20.</summary>
    public bool EndMinuteCounts { get; set; }

    public List<Traverse> Traverses { get; set; } = [];
}

public enum TraverseKind
{
    Stratification,
    DiluentStratification,
    CyclonicFlow,
}

/// <summary>A check of Env-A 802.02(c) or (d) at one location: a concentration or an angle for each point.</summary>
public sealed class Traverse
{
    public TraverseKind Kind { get; set; }

    public string Location { get; set; } = "";

    public List<double> Points { get; set; } = [];
}

public sealed class TestLog
{
    public required StoredFile File { get; init; }

    /// <summary>Added to the log's times. A CEMS keeps standard time, which is 60 behind the tester's in summer.</summary>
    public int ClockMinutes { get; set; }

    public DateOrder? DateOrder { get; set; }

    /// <summary>The test's day when the log was uploaded, for time stamps that lack their date or year.</summary>
    public DateOnly Day { get; init; }
}

internal sealed class TestDataTable : IEntityTypeConfiguration<TestData>
{
    public void Configure(EntityTypeBuilder<TestData> builder)
    {
        builder.HasOne<Case>().WithOne().HasForeignKey<TestData>(data => data.Id).OnDelete(DeleteBehavior.Restrict);
        builder.Property(data => data.Measurements).AsJson();
        builder.Property(data => data.Conditions).AsJson();
        builder.Property(data => data.Logs).AsJson();
        builder.Property(data => data.Sheets).AsJson();
    }
}
