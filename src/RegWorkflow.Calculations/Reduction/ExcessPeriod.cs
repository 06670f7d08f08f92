namespace RegWorkflow.Calculations.Reduction;

/// <summary>Neighboring exceedances of one standard, joined into a period of excess emission: Env-A 808.13(a)(6).</summary>
public sealed record ExcessPeriod(Period Period, double Standard, IReadOnlyList<Exceedance> Exceedances)
{
    public double Mean => Exceedances.Average(exceedance => exceedance.Value);

    public double Highest => Exceedances.Max(exceedance => exceedance.Value);

    /// <summary>Of the mean. A standard of zero has no percentage.</summary>
    public double? PercentAbove => Standard > 0 ? (Mean - Standard) / Standard * 100 : null;

    public static IReadOnlyList<ExcessPeriod> Join(IEnumerable<Exceedance> exceedances, double standard) =>
        [
            .. Period
                .Join(exceedances.Where(exceedance => !exceedance.Exempt), exceedance => exceedance.Period)
                .Select(run => new ExcessPeriod(run.Period, standard, run.Items)),
        ];
}
