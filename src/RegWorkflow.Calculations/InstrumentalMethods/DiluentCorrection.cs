namespace RegWorkflow.Calculations.InstrumentalMethods;

/// <summary>Corrects a concentration to a reference level of O2 or CO2.</summary>
internal sealed class DiluentCorrection(
    Working work,
    EmissionRateInput input,
    GasReading ppm,
    GasReading? o2,
    GasReading? co2
)
{
    private const double Air = EmissionRate.OxygenInAir;
    private const string Citation = OxygenCorrection.Citation;

    public static GasReading RestoreCarbonDioxide(Working work, GasReading ppm, double? removed)
    {
        if (removed is not { } percent)
        {
            return ppm;
        }

        var (measured, share) = (ppm.Dry ?? ppm.Wet, 1 - percent / 100);
        work.Step(
            "Concentration before CO2 was removed",
            "C = Cmeasured × (1 − CO2 / 100)",
            $"{measured} × (1 − {percent} / 100)",
            measured.GetValueOrDefault() * share,
            "ppm",
            $"{Cfr.Method} 10, Eq. 10-1"
        );
        return new(ppm.Dry * share, ppm.Wet * share);
    }

    public double? At15PercentOxygen() => AtOxygen(15);

    public double? AtReferenceOxygen()
    {
        if (input.ReferenceOxygen is not { } reference)
        {
            return null;
        }

        OxygenCorrection.RequireBelowAir(reference, "referenceOxygen");
        return Refuse.IfMissing(
            AtOxygen(reference),
            "oxygenDry",
            "with a dry concentration to correct to a level of O2"
        );
    }

    public double? AtReferenceCarbonDioxide()
    {
        if (input.ReferenceCarbonDioxide is not { } reference)
        {
            return null;
        }

        var (c, measured) = ppm.SameBasisAs(
            co2 ?? throw new CalculationInputException("carbonDioxideDry", "is required to correct to a level of CO2.")
        );
        return work.Step(
            Figures.Text($"Concentration at {reference}% CO2"),
            "Cadj = C × CO2ref / CO2",
            $"{c} × {reference} / {measured}",
            c * reference / measured,
            "ppm"
        );
    }

    private double? AtOxygen(double reference)
    {
        var label = Figures.Text($"Concentration at {reference}% O2");
        if (ppm.Dry is { } dry && o2?.Dry is { } oxygen)
        {
            return OxygenCorrection.Show(work, label, new(dry, oxygen), reference, Citation);
        }

        if (co2 is null || input is not { Fd: { } fd, Fc: { } fc })
        {
            return null;
        }

        var (c, dioxide) = ppm.SameBasisAs(co2);
        var fo = work.Step(
            "Fuel factor",
            "Fo = 0.209 × Fd / Fc",
            $"0.209 × {fd} / {fc}",
            Air / 100 * fd / fc,
            "",
            Citation
        );
        var x = work.Step(
            "CO2 correction factor",
            "X = (20.9 − O2ref) / Fo",
            $"(20.9 − {reference}) / {fo}",
            (Air - reference) / fo,
            "%",
            Citation
        );
        return work.Step(label, "Cadj = C × X / CO2", $"{c} × {x} / {dioxide}", c * x / dioxide, "ppm", Citation);
    }
}
