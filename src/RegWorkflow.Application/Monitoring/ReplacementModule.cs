using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

/// <summary>Puts a new analyzer into the facility's description, so that every later protocol and report names it.</summary>
internal sealed class ReplacementModule : CaseModule
{
    public override string Name => "replacement";

    public override async Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        // Whoever may only fill in the case may not change the facility.
        if (
            cause is not { Kind: CaseEventKind.Step, Voided: null, Key: { } stepId }
            || CaseSteps.PermissionFor(record.Process.Step(stepId)) == Permission.Edit
            || record.Form(AnalyzerSwap.Form) is not { } form
            || AnalyzerSwap.Of(record.Facts, form.Values) is not { Installed.SerialNumber.Length: > 0 } swap
            || await work.Db.FindAsync<CemsMonitor>(swap.MonitorId) is not { } monitor
            || monitor.DeviceId != record.Case.DeviceId
        )
        {
            return;
        }

        // Once the monitor has another analyzer than the removed one, this case has had its say.
        if (monitor.SerialNumber != swap.Removed.SerialNumber || monitor.SerialNumber == swap.Installed.SerialNumber)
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
        swap.Installed.PutOn(monitor);
        work.Audit(
            monitor.FacilityId,
            $"{record.Case.Number}: The monitor {monitor.Name} now has serial number {monitor.SerialNumber}",
            record.Case.Id
        );
        await work.Db.SaveChangesAsync();
    }
}
