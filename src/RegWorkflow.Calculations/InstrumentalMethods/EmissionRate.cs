namespace RegWorkflow.Calculations.InstrumentalMethods;

/// <summary>A concentration in the units that permits use: per heat input, at a reference diluent, and per hour.</summary>
public static class EmissionRate
{
    public const double OxygenInAir = 20.9;
    internal const string Citation = $"{Cfr.Method} 19";

    private const double AmbientMoisture = 0.027;
    private const double ScfPerPoundMole = 385.3;
    private const double NgPerJoulePerLbPerMMBtu = 429.9;

    /// <summary>Method 19, Table 19-1. It has no factor for CO, which takes the customary one.</summary>
    public static double LbPerScfPerPpm(RatePollutant pollutant) =>
        pollutant switch
        {
            RatePollutant.Nox => 1.194e-7,
            RatePollutant.So2 => 1.660e-7,
            RatePollutant.Co => 7.27e-8,
            _ => throw new CalculationInputException("molecularWeight", "is required for this pollutant."),
        };

    public static Worked<EmissionRateResult> Calculate(EmissionRateInput input)
    {
        var work = Working.Begin(input, Citation);
        var moisture = input.MoistureFraction;
        Refuse.If(moisture == 1, "moistureFraction", "must be less than 1.");
        var ppm = GasReading.Of(work, "ppm", "Concentration", "ppm", (input.PpmDry, input.PpmWet), moisture)
            ?? throw new CalculationInputException("ppmDry", "is required, unless the concentration is given wet.");
        var o2 = GasReading.Of(work, "oxygen", "O2", "%", (input.OxygenDry, input.OxygenWet), moisture);
        var co2 = GasReading.Of(
            work,
            "carbonDioxide",
            "CO2",
            "%",
            (input.CarbonDioxideDry, input.CarbonDioxideWet),
            moisture
        );
        OxygenCorrection.RequireBelowAir(o2?.Dry ?? o2?.Wet ?? 0, input.OxygenDry is null ? "oxygenWet" : "oxygenDry");
        ppm = DiluentCorrection.RestoreCarbonDioxide(work, ppm, input.CarbonDioxideRemoved);

        var table = input.Fuel is { } fuel ? FFactors.Of(fuel) : null;
        var withFactors = input with
        {
            Fd = input.Fd ?? table?.Fd,
            Fw = input.Fw ?? table?.Fw,
            Fc = input.Fc ?? table?.Fc,
        };
        work.NoteIf(
            table is not null,
            "F factors not entered are those of Method 19, Table 19-2. A subpart may set others."
        );
        var k = input.MolecularWeight is { } weight
            ? work.Step(
                "Conversion factor",
                "K = MW / 385.3e6",
                $"{weight} / 385.3e6",
                weight / ScfPerPoundMole / 1e6,
                "lb/scf per ppm"
            )
            : LbPerScfPerPpm(input.Pollutant);

        var rate = PerHeatInput(work, withFactors, k, ppm, o2, co2);
        var mass = PerHour(work, input, k, ppm, rate);
        var corrected = new DiluentCorrection(work, withFactors, ppm, o2, co2);
        var at15 = corrected.At15PercentOxygen();
        var result = new EmissionRateResult(
            ppm.Dry,
            rate,
            rate * NgPerJoulePerLbPerMMBtu,
            at15,
            input.ReferenceOxygen == 15 && at15 is not null ? at15 : corrected.AtReferenceOxygen(),
            corrected.AtReferenceCarbonDioxide(),
            mass
        );
        var summary = Summary(input, result);
        Refuse.If(
            summary is "",
            (o2, co2) switch
            {
                (null, null) => "oxygenDry",
                (null, _) => "fc",
                _ => "fd",
            },
            "is required: a rate needs O2 or CO2 with its F factor or a fuel, or a stack flow, or a diluent level to correct to."
        );
        var worked = work.Finish(result, $"{summary}.");
        return input.Edition is MethodEdition.Proposed2003 ? ProposedEmissionRate.Recite(worked) : worked;
    }

    private static double? PerHeatInput(
        Working work,
        EmissionRateInput input,
        double k,
        GasReading ppm,
        GasReading? o2,
        GasReading? co2
    )
    {
        if (input.Fw is { } fw && input.MoistureFraction is null && ppm.Wet is { } wetPpm && o2?.Wet is { } wetO2)
        {
            var air = OxygenInAir * (1 - AmbientMoisture);
            Refuse.If(Limit.AtLeast(wetO2, air), "oxygenWet", "must be less than that of ambient air.");
            return Rate(
                "19-2",
                "E = K × Cw × Fw × 20.9 / (20.9 × (1 − Bwa) − O2w)",
                $"{k} × {wetPpm} × {fw} × 20.9 / (20.9 × (1 − {AmbientMoisture}) − {wetO2})",
                k * wetPpm * fw * OxygenInAir / (air - wetO2)
            );
        }

        // With wet values brought to a dry basis first, Eq. 19-3 to 19-5 are Eq. 19-1, and 19-8 and 19-9 are 19-6.
        if (input.Fd is { } fd && o2 is not null)
        {
            const string When = "to combine wet values with the dry F factor";
            var (c, oxygen) = (
                Refuse.IfMissing(ppm.Dry, "moistureFraction", When),
                Refuse.IfMissing(o2.Dry, "moistureFraction", When)
            );
            return Rate(
                "19-1",
                "E = K × Cd × Fd × 20.9 / (20.9 − O2d)",
                $"{k} × {c} × {fd} × 20.9 / (20.9 − {oxygen})",
                k * c * fd * OxygenInAir / (OxygenInAir - oxygen)
            );
        }

        if (input.Fc is { } fc && co2 is not null)
        {
            var (c, dioxide) = ppm.SameBasisAs(co2);
            return Rate(
                ppm.Dry is null ? "19-7" : "19-6",
                "E = K × C × Fc × 100 / CO2",
                $"{k} × {c} × {fc} × 100 / {dioxide}",
                k * c * fc * 100 / dioxide
            );
        }

        return null;

        double Rate(string number, string equation, FormattableString numbers, double value) =>
            work.Step("Emission rate", equation, numbers, value, "lb/MMBtu", $"{Citation}, Eq. {number}");
    }

    private static double? PerHour(Working work, EmissionRateInput input, double k, GasReading ppm, double? rate)
    {
        if (input.DryScfh is not null || input.WetScfh is not null)
        {
            var (c, flow) = ppm.SameBasisAs(new(input.DryScfh, input.WetScfh));
            return work.Step("Mass rate", "K × C × Q", $"{k} × {c} × {flow}", k * c * flow, "lb/hr");
        }

        if (input.HeatInput is not { } heat)
        {
            return null;
        }

        var perHeat = Refuse.IfMissing(rate, "fd", "with O2, or Fc with CO2, for a mass rate from the heat input");
        return work.Step("Mass rate", "E × heat input", $"{perHeat} × {heat}", perHeat * heat, "lb/hr");
    }

    private static string Summary(EmissionRateInput input, EmissionRateResult result)
    {
        (double? Value, string Unit)[] rates =
        [
            (result.LbPerMMBtu, "lb/MMBtu"),
            (result.PpmAtReferenceOxygen, Figures.Text($"ppm at {input.ReferenceOxygen}% O2")),
            (result.PpmAtReferenceCarbonDioxide, Figures.Text($"ppm at {input.ReferenceCarbonDioxide}% CO2")),
            (result.LbPerHour, "lb/hr"),
        ];
        return string.Join(
            "; ",
            rates.Where(rate => rate.Value is not null).Select(rate => Figures.Text($"{rate.Value} {rate.Unit}"))
        );
    }
}
