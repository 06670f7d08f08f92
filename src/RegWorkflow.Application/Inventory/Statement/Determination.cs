namespace RegWorkflow.Application.Inventory;

internal enum EfficiencyOf
{
    Capture,
    Removal,
}

/// <summary>One finding of one efficiency of a piece of control equipment.</summary>
/// <param name="From">The day from which it counts.</param>
/// <param name="TestedOn">Null where it was not found by a test.</param>
internal sealed record Determination(
    Guid ControlId,
    EfficiencyOf Kind,
    double Percent,
    DateOnly From,
    string Method,
    DateOnly? TestedOn,
    string Link
)
{
    public static IEnumerable<Determination> Of(ControlEfficiency entry, int year)
    {
        var link = RecordTables.Link<ControlEfficiency>(year, null, entry.ControlId);
        if (entry.Capture is { } capture)
        {
            yield return new(
                entry.ControlId,
                EfficiencyOf.Capture,
                capture,
                entry.From,
                entry.CaptureMethod,
                null,
                link
            );
        }

        if (entry.Removal is { } removal)
        {
            yield return new(
                entry.ControlId,
                EfficiencyOf.Removal,
                removal,
                entry.From,
                entry.RemovalMethod,
                entry.TestedOn,
                link
            );
        }
    }
}
