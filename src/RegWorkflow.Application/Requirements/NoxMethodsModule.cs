using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Requirements;

/// <summary>The methods that Env-A 803.04 allows for a NOx RACT test.</summary>
internal sealed class NoxMethodsModule : CaseModule
{
    private const string Fact = "methods";
    private const string TurbineMethod = "20";

    public override string Name => "nox-methods";

    public override Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record)
    {
        var methods = record.Facts.List(Fact);
        (bool Holds, string Text)[] faults =
        [
            (
                !methods.Any(m => m.StartsWith('7') || m == TurbineMethod),
                "None of the methods measures NOx (Env-A 803.04(a)(1))."
            ),
            (
                !methods.Contains("10"),
                "CO must be tested together with NOx, by Method 10 (Env-A 802.13 and 803.04(a)(2))."
            ),
            (
                methods.Contains(TurbineMethod) && record.Device is { Kind: not DeviceKind.Turbine },
                "Method 20 is allowed only for a gas turbine (Env-A 803.04(b))."
            ),
        ];
        return Task.FromResult<IReadOnlyList<Finding>>([
            .. faults
                .Where(fault => fault.Holds)
                .Select(fault => new Finding(fault.Text, null, CaseReview.FactsTab, Fact)),
        ]);
    }
}
