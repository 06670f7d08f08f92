using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

/// <summary>
/// Puts a new analyzer into the facility's description, so that every later protocol and report names it.
/// Cancelling the case puts the old one back.
/// </summary>
internal sealed class ReplacementModule : CaseModule
{
    public override string Name => "replacement";

    public override async Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        var isCancelled = record.Cancellation is not null;
        if (
            !(
                cause?.Kind == CaseEventKind.Cancelled
                    ? HasTakenEffect(record)
                    : !isCancelled && TakesEffect(record, cause)
            )
            || record.Form(AnalyzerSwap.Form) is not { } form
            || AnalyzerSwap.Of(record.Facts, form.Values) is not { Installed.SerialNumber.Length: > 0 } swap
            || await work.Db.FindAsync<CemsMonitor>(swap.MonitorId) is not { } monitor
            || monitor.DeviceId != record.Case.DeviceId
        )
        {
            return;
        }

        // Once the monitor has yet another analyzer, this case has had its say.
        var (before, after) = isCancelled ? (swap.Installed, swap.Removed) : (swap.Removed, swap.Installed);
        if (monitor.SerialNumber != before.SerialNumber || monitor.SerialNumber == after.SerialNumber)
        {
            return;
        }

        // Fields that follow the monitor would otherwise name the new analyzer as the removed one.
        work.Db.AddRange(
            from field in form.Fields
            where field is { Version: 0, Applies: true, Definition.Default: not null }
            select new FormValue
            {
                CaseId = record.Case.Id,
                FormId = AnalyzerSwap.Form,
                FieldId = field.Definition.Id,
                Value = field.Value,
                Version = 1,
                ChangedBy = work.Actor.Name,
            }
        );
        after.PutOn(monitor);
        work.Audit(
            monitor.FacilityId,
            $"{record.Case.Number}: The monitor {monitor.Name} now has serial number {Show.Text(monitor.SerialNumber)}",
            record.Case.Id
        );
        await work.Db.SaveChangesAsync();
    }

    private static bool HasTakenEffect(CaseRecord record) =>
        record.Events.Any(recorded => IsManagersStep(record, recorded));

    private static bool TakesEffect(CaseRecord record, CaseEvent? cause) =>
        cause is { Voided: null } && IsManagersStep(record, cause);

    // Whoever may only fill in the case may not change the facility.
    private static bool IsManagersStep(CaseRecord record, CaseEvent recorded) =>
        recorded is { Kind: CaseEventKind.Step, Key: { } stepId }
        && record.Process.Steps.Any(step => step.Id == stepId && CaseSteps.PermissionFor(step) != Permission.Edit);
}
