namespace RegWorkflow.Application.Plans;

/// <summary>A plan that is kept in versions. Each version is the form of the case that brought it into force.</summary>
/// <param name="Id">The name of its module and of its form.</param>
/// <param name="PerDevice">False where the facility has one plan for all its devices.</param>
public sealed record PlanKind(string Id, string Title, bool PerDevice)
{
    public static PlanKind Quality { get; } = new("qa-plan", "QA/QC plan", PerDevice: false);

    public static PlanKind Monitoring { get; } = new("monitoring-plan", "Monitoring plan", PerDevice: true);

    public static IReadOnlyList<PlanKind> All { get; } = [Monitoring, Quality];
}
