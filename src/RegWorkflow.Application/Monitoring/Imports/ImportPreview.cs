using RegWorkflow.Calculations.Reduction;
using RegWorkflow.Instruments;
using RegWorkflow.Instruments.Series;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>What a file holds when read by a mapping.</summary>
/// <param name="Mapping">That which was given, with a suggestion for each code and name that it did not list.</param>
/// <param name="Period">In local standard time.</param>
/// <param name="Skipped">The first thousand of the rows not taken.</param>
public sealed record FileContents(
    ImportMapping Mapping,
    int Rows,
    Period Period,
    IReadOnlyList<string> Warnings,
    IReadOnlyList<SkippedRow> Skipped,
    int SkippedCount
)
{
    /// <summary>The order in which dates were read; null where none applies, as to 2026-07-01.</summary>
    public DateOrder? DateOrder { get; init; }

    public bool IsTruncated { get; init; }

    /// <summary>How often each status code or word occurs.</summary>
    public IReadOnlyDictionary<string, int> Codes { get; init; } = new Dictionary<string, int>();
}

/// <param name="Subject">The channel or the monitor.</param>
public sealed record Difference(string Subject, DateTime Time, string Stored, string InFile);

/// <summary>A file's minutes, checks or events beside those that are stored.</summary>
public sealed class Comparison
{
    private const int Listed = 10;

    private readonly List<Difference> _differences = [];

    public int Added { get; internal set; }

    public int Repeated { get; internal set; }

    public int Differing { get; private set; }

    /// <summary>The first few.</summary>
    public IReadOnlyList<Difference> Differences => _differences;

    internal bool ListsMore => _differences.Count < Listed;

    internal void Differ(Difference? difference)
    {
        Differing++;
        if (difference is not null && ListsMore)
        {
            _differences.Add(difference);
        }
    }

    internal bool ChangesNothing(OverlapChoice choice) =>
        Added == 0 && (Differing == 0 || choice != OverlapChoice.Replace);
}

/// <summary>One line of the preview's chart.</summary>
/// <param name="Values">Null where there is no valid reading.</param>
/// <param name="Count">Minutes that hold anything, or checks.</param>
/// <param name="Valid">Those of them that are valid.</param>
public sealed record PreviewLine(
    string Label,
    string Unit,
    IReadOnlyList<DateTime> Times,
    IReadOnlyList<double?> Values,
    int Count,
    int Valid,
    double? Mean
);

public sealed record ImportPreview(FileContents Contents, Comparison Comparison, IReadOnlyList<PreviewLine> Lines);

/// <param name="Import">Null when the file held nothing new, so that nothing was stored.</param>
public sealed record ImportOutcome(Import? Import, FileContents Contents, Comparison Comparison);
