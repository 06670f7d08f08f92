using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Calculations.GasMonitors;

namespace RegWorkflow.Application.Testing;

/// <summary>Notes among a RATA's facts that it earned only semiannual frequency, so that the calendar plans the next in time.</summary>
internal sealed class EarnedFrequencyModule(CaseCorrections corrections) : CaseModule
{
    public const string Semiannual = "semiannual";

    /// <summary>40 CFR 75 Appendix B section 2.3.1.1. Every quarter is taken to be a QA operating quarter.</summary>
    public const int SemiannualQuarters = 2;

    public override string Name => "earned-frequency";

    public override async Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause)
    {
        var isSemiannual =
            record.State.HasHappened(TestFacts.Conduct)
            && (await LoadedTest.OfAsync(work.Db, record)).Results.Measurements.Any(measured =>
                measured.Rata?.Result.Frequency == RataFrequency.Semiannual
            );
        if (record.Cancellation is null && isSemiannual != record.Facts.IsYes(Semiannual))
        {
            var facts = new Dictionary<string, string> { [Semiannual] = isSemiannual ? "true" : "" };
            await corrections.ChangeFactsAsync(work, record, facts, "It follows from the RATA's results.");
        }
    }
}
