using RegWorkflow.Instruments.Cells;

namespace RegWorkflow.Instruments.RunSheets;

/// <summary>What a column says of the run itself, as against what was measured in it.</summary>
internal enum RunField
{
    None,
    Number,
    Date,
    EndDate,
    Start,
    End,

    /// <summary>Start and end in one cell.</summary>
    Times,
    Used,
    Rejected,
    Note,
}

internal sealed class HeadingWords(string heading)
{
    private static readonly string[] NumberWords = ["run", "runs", "test", "no", "number", "num", "nr", "id", "rata"];

    public string[] All { get; } = Headings.Words(heading);

    public RunField Field =>
        heading.Trim() == "#" || (Has("run", "test", "no") && All.All(NumberWords.Contains)) ? RunField.Number
        : Has("note", "notes", "comment", "comments", "remark", "remarks", "reason") ? RunField.Note
        : Has(
            "rejected",
            "reject",
            "excluded",
            "exclude",
            "omit",
            "omitted",
            "discard",
            "discarded",
            "dropped",
            "void",
            "unused",
            "invalid"
        )
            ? RunField.Rejected
        : Has("used", "use", "include", "included", "valid", "status", "accepted", "keep")
        && !Has("fuel", "gas", "method")
            ? (Has("not") ? RunField.Rejected : RunField.Used)
        : ColumnMeaning.ParameterIn(heading) is not null ? RunField.None
        : Moment;

    private RunField Moment =>
        (
            Has("start", "begin", "from", "started"),
            Has("end", "stop", "finish", "to", "ended"),
            Has("date", "day") && !Has("time")
        ) switch
        {
            (true, true, false) => RunField.Times,
            (false, true, true) => RunField.EndDate,
            (_, _, true) => RunField.Date,
            (true, false, _) => RunField.Start,
            (false, true, _) => RunField.End,
            _ => Has("time", "times", "period") && !Has("min", "minutes", "net", "duration")
                ? RunField.Times
                : RunField.None,
        };

    public bool Has(params string[] words) => All.Any(words.Contains);
}
