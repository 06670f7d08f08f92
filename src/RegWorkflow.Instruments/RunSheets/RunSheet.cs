namespace RegWorkflow.Instruments.RunSheets;

/// <summary>The tables of runs in one file, and what had to be assumed or left out to read them.</summary>
public sealed record RunFile(IReadOnlyList<RunSheet> Sheets, IReadOnlyList<string> Warnings);

/// <summary>One table of runs. Which columns to take is the caller's choice; their meanings only suggest.</summary>
public sealed record RunSheet(string Title, IReadOnlyList<SheetRun> Runs, IReadOnlyList<SheetColumn> Columns)
{
    /// <summary>The file is one that reports under 40 CFR 75.</summary>
    public bool IsPart75 { get; init; }

    public double? ReportedRelativeAccuracy { get; init; }
}

public sealed record SheetRun(int Number, DateTime? Start, DateTime? End, bool Used, string Note);

/// <param name="Values">One for each run; null where the cell is empty.</param>
public sealed record SheetColumn(string Heading, ColumnMeaning Meaning, IReadOnlyList<double?> Values)
{
    /// <summary>Why the column cannot be used, naming the cell. It does not spoil the other columns.</summary>
    public string? Problem { get; init; }
}

public enum ColumnRole
{
    /// <summary>A measured value of which the heading does not say who measured it.</summary>
    Value,
    Reference,
    Monitor,
    Load,
    LowBefore,
    LowAfter,
    UpscaleBefore,
    UpscaleAfter,

    /// <summary>A difference, a limit or something else that was not measured.</summary>
    Other,
}
