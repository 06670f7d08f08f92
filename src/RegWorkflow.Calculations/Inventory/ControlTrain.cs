namespace RegWorkflow.Calculations.Inventory;

/// <summary>One piece of control equipment, in percent.</summary>
public sealed record ControlStage(double Capture, double Removal, double OnLine = 100);

/// <summary>The pounds that pass one stage.</summary>
public readonly record struct StageFlow(double NotCaptured, double Inlet, double Outlet);

/// <summary>Control equipment in series (40 CFR 60 Appendix D, (b)(3)). What a stage does not capture reaches no later one.</summary>
public static class ControlTrain
{
    public static IReadOnlyList<StageFlow> Flows(double uncontrolled, IEnumerable<ControlStage> stages)
    {
        List<StageFlow> flows = [];
        foreach (var stage in stages)
        {
            var arriving = flows.Count == 0 ? uncontrolled : flows[^1].Outlet;
            var inlet = arriving * stage.Capture / 100;
            flows.Add(new(arriving - inlet, inlet, inlet * (1 - stage.Removal / 100 * stage.OnLine / 100)));
        }

        return flows;
    }

    public static double Emitted(double uncontrolled, IEnumerable<ControlStage> stages) =>
        Flows(uncontrolled, stages) is [.., var last] flows
            ? flows.Sum(flow => flow.NotCaptured) + last.Outlet
            : uncontrolled;

    /// <summary>The combined efficiency, in percent.</summary>
    public static double Efficiency(IEnumerable<ControlStage> stages) => 100 - Emitted(100, stages);

    /// <summary>The pounds before control, from those measured after it; null where control removes everything.</summary>
    public static double? Uncontrolled(double emitted, IEnumerable<ControlStage> stages) =>
        Emitted(1, stages) is > 0 and var share ? emitted / share : null;
}
