namespace RegWorkflow.Calculations.InstrumentalMethods;

public sealed record Spike(
    [Field("After the test")] bool AfterTest,
    [Field("Unspiked sample", "ppm")] double Native,
    [Field("Spiked sample", "ppm", Allowed.Positive)] double Measured,
    [Field("Spike gas, direct", "ppm", Allowed.Positive)] double SpikeGas,
    [Field("Tracer, direct", "", Allowed.Positive)] double TracerDirect,
    [Field("Tracer in the spiked sample", "", Allowed.Positive)] double TracerSpiked
);

public sealed record DynamicSpikeInput(
    [Field("Test average", "ppm")] double Average,
    [Field(
        "Spikes",
        MinCount = 2,
        MaxCount = 20,
        Help = "Two levels before the test and two after. Without a tracer, enter the total flow and the spike's flow in its place."
    )]
        IReadOnlyList<Spike> Spikes,
    [Field("The analyzer passed the manufacturer's stability test")] bool StabilityCertified = false,
    [Field("NO2 concentration", "ppm")] double? NitrogenDioxide = null,
    [Field("Converter efficiency", "%", Allowed.Percent)] double? ConverterEfficiency = null
);

public sealed record SpikeResult(
    [Field("Dilution factor")] double DilutionFactor,
    [Field("Added", "ppm")] double Added,
    [Field("Recovery", "%", Decimals = 1)] double Recovery,
    [Field("Passed")] bool Passed
);

public sealed record DynamicSpikeResult(
    [Field("Recoveries")] IReadOnlyList<SpikeResult> Spikes,
    [Field("Uncertainty interval, lower end", "ppm")] double UncertaintyLow,
    [Field("Uncertainty interval, upper end", "ppm")] double UncertaintyHigh,
    [Field("Passed")] bool Passed
);

/// <summary>The 2003 proposal's alternative to the bias checks.</summary>
public static class DynamicSpike
{
    internal const string Citation = $"{Cfr.Proposed7E}, §13.8, §16.1";

    public static Worked<DynamicSpikeResult> Calculate(DynamicSpikeInput input)
    {
        var work = Working.Begin(input, Citation, Editions.Proposed2003);
        List<SpikeResult> spikes = [.. input.Spikes.Select((spike, index) => Recover(work, spike, index))];
        work.Confirm(
            "Two levels before the test, unless waived",
            input.StabilityCertified || input.Spikes.Count(spike => !spike.AfterTest) >= 2
        );
        work.Confirm("Two levels after the test", input.Spikes.Count(spike => spike.AfterTest) >= 2);

        work.Cite = $"{Cfr.Proposed7E}, Eq. 7E-6";
        var unconverted = ProposedAnalyzerRun.Unconverted(work, input.NitrogenDioxide, input.ConverterEfficiency);
        var (lower, upper) = (
            Bound("lower", spikes.Max(spike => spike.Recovery) / 100),
            Bound("upper", spikes.Min(spike => spike.Recovery) / 100)
        );
        return work.FinishOnChecks(
            new DynamicSpikeResult(spikes, lower, upper, work.AllMet),
            $"The average of {input.Average} ppm lies from {lower} to {upper}."
        );

        double Bound(string end, double recovery) =>
            work.Step(
                $"Uncertainty interval, {end} end",
                "U = Cm / R + unconverted NO2",
                $"{input.Average} / {recovery} + {unconverted}",
                input.Average / recovery + unconverted,
                "ppm"
            );
    }

    private static SpikeResult Recover(Working work, Spike spike, int index)
    {
        var name = $"Spike {index + 1}";
        Refuse.If(
            spike.TracerSpiked >= spike.TracerDirect,
            $"spikes[{index}].tracerSpiked",
            "must be less than the direct value."
        );
        var factor = work.Step(
            $"{name}: dilution factor",
            "DF = tracer direct / tracer spiked",
            $"{spike.TracerDirect} / {spike.TracerSpiked}",
            spike.TracerDirect / spike.TracerSpiked,
            "",
            $"{Cfr.Proposed7E}, Eq. 7E-17"
        );
        var added = work.Step(
            $"{name}: added",
            "CS = spike gas / DF",
            $"{spike.SpikeGas} / {factor}",
            spike.SpikeGas / factor,
            "ppm",
            $"{Cfr.Proposed7E}, Eq. 7E-18"
        );

        // The equation is in masses, and the spike gas displaces its share of the sample.
        var found = spike.Measured - spike.Native * (1 - 1 / factor);
        Refuse.If(found <= 0, $"spikes[{index}].measured", "shows none of the spike.");
        var recovery = work.Step(
            $"{name}: recovery",
            "R = (measured − native × (1 − 1 / DF)) / CS × 100",
            $"({spike.Measured} − {spike.Native} × (1 − 1 / {factor})) / {added} × 100",
            found / added * 100,
            "%",
            $"{Cfr.Proposed7E}, Eq. 7E-2"
        );
        var diluted = work.Check($"{name}: dilution factor", Criterion.AtLeast(factor, 10, ""));
        var within = spike.AfterTest ? 10 : 5;
        var recovered = work.Check(
            $"{name}: recovery",
            Criterion.Between(recovery, 100 - within, 100 + within, "%"),
            Criterion.AtMost(Math.Abs(found - added), 0.20, "ppm")
        );
        return new(factor, added, recovery, diluted && recovered);
    }
}
