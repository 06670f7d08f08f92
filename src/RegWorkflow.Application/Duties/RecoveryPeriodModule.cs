using System.Globalization;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Duties;

/// <summary>Puts a balance period that the department approved (Env-A 805.06(b)(2)) among the device's answers.</summary>
internal sealed class RecoveryPeriodModule : CaseModule
{
    public override string Name => "recovery-period";

    public override async Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        if (
            cause is not { Kind: CaseEventKind.Step, Key: "approved" }
            || !int.TryParse(record.Form("request")?["days"], CultureInfo.InvariantCulture, out var days)
            || await work.Db.Set<DeviceAnswers>().SingleOrDefaultAsync(given => given.DeviceId == record.Case.DeviceId)
                is not { } answers
        )
        {
            return;
        }

        if (cause.Voided is null)
        {
            (answers.RecoveryDays, answers.LastRecoveryEnd) = (days, cause.On);
        }
        else if (answers.RecoveryDays == days)
        {
            (answers.RecoveryDays, answers.LastRecoveryEnd) = (1, null);
        }

        work.Audit(
            record.Case.FacilityId,
            $"{record.Case.Number}: Set the days in a balance period to {answers.RecoveryDays}",
            record.Case.Id
        );
    }
}
