namespace RegWorkflow.Calculations.Voc;

public sealed record DuctFlow(
    [Field("Flow", "scfh")] double Scfh,
    [Field("VOC", "ppm", Max = 1e6)] double Ppm,
    [Field("Duct")] string? Name = null
);

public sealed record RemovalEfficiencyInput(
    [Field("Streams into the control device", MaxCount = 100, Help = "All flows and concentrations wet, or all dry.")]
        IReadOnlyList<DuctFlow> Inlets,
    [Field("Vents out of the control device", MaxCount = 100)] IReadOnlyList<DuctFlow> Outlets,
    [Field("Required efficiency", "%", Allowed.Percent)] double? Required = null
);

public sealed record RemovalEfficiencyResult(
    [Field("Removal efficiency", "%", Decimals = 2)] double RemovalEfficiency,
    [Field("Passed")] bool? Passed
);

public static class RemovalEfficiency
{
    internal const string Citation = "Env-A 804.14(d)";

    public static Worked<RemovalEfficiencyResult> Calculate(RemovalEfficiencyInput input)
    {
        var work = Working.Begin(input, Citation);
        var entering = work.SumOfProducts(
            "VOC entering",
            "Σ Qi × Ci",
            input.Inlets.Select(stream => (stream.Scfh, stream.Ppm)),
            "scfh × ppm"
        );
        var leaving = work.SumOfProducts(
            "VOC leaving",
            "Σ Qo × Co",
            input.Outlets.Select(stream => (stream.Scfh, stream.Ppm)),
            "scfh × ppm"
        );
        Refuse.If(entering == 0, "inlets", "carry no VOC: scfh and ppm must be more than 0 for one.");
        var efficiency = work.Step(
            "Removal efficiency",
            "RE = (Σ Qi Ci − Σ Qo Co) / Σ Qi Ci × 100",
            $"({entering} − {leaving}) / {entering} × 100",
            (entering - leaving) / entering * 100,
            "%"
        );
        work.NoteIf(efficiency < 0, "More VOC leaves than enters. Check that inlets and outlets are not swapped.");
        var passed = work.AtLeast("Removal efficiency", efficiency, input.Required, "%");
        return work.FinishOnLimit(
            new RemovalEfficiencyResult(efficiency, passed),
            $"The removal efficiency is {efficiency:2}%.",
            passed
        );
    }
}
