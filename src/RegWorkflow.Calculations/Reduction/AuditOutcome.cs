namespace RegWorkflow.Calculations.Reduction;

/// <summary>An audit's verdict, and when its sampling ended.</summary>
/// <param name="Audit">Its kind, such as "RATA": only a pass of the same kind ends the period.</param>
public sealed record AuditOutcome(string Audit, DateTime Completed, bool Passed, string Citation)
{
    /// <summary>From each failed audit to the next pass of the same audit, Env-A 808.01(g)(1)c, (2)c and (2)d.</summary>
    public static IEnumerable<OutOfControlPeriod> OutOfControl(IReadOnlyCollection<AuditOutcome> audits) =>
        audits
            .Where(audit => !audit.Passed)
            .Select(failed => new OutOfControlPeriod(
                failed.Completed,
                audits
                    .Where(audit => audit.Passed && audit.Audit == failed.Audit && audit.Completed > failed.Completed)
                    .Min(audit => (DateTime?)audit.Completed),
                new($"Failed {failed.Audit}", failed.Citation)
            ));
}
