using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.Reduction;

namespace RegWorkflow.Application.Monitoring;

/// <param name="UnknownHours">Hours for which nothing says whether the device ran. The total lacks them.</param>
public sealed record MonthlyMass(
    Guid DeviceId,
    string Pollutant,
    int Month,
    MassTotal Total,
    double OperatingHours,
    double UnknownHours,
    string Basis
);

/// <summary>The pounds that the monitors account for, substitute data included (Env-A 808.12(d)). It checks no permission.</summary>
internal sealed class MassTotals(QuarterReducer reducer)
{
    /// <summary>A month without any data has no row. Of two monitors of a pollutant, the one with more valid hours counts.</summary>
    public async Task<IReadOnlyList<MonthlyMass>> OfYearAsync(RegWorkflowDb db, Guid facilityId, int year)
    {
        List<MonthlyMass> totals = [];
        var devices = await db.Set<CemsMonitor>()
            .Where(each => each.FacilityId == facilityId)
            .Select(each => each.DeviceId)
            .Distinct()
            .ToListAsync();
        foreach (var deviceId in devices)
        {
            foreach (
                var quarter in (await QuarterReducer.QuartersAsync(db, deviceId)).Where(quarter => quarter.Year == year)
            )
            {
                totals.AddRange(Of(await reducer.ReduceAsync(db, deviceId, quarter)));
            }
        }

        return totals;
    }

    private static IEnumerable<MonthlyMass> Of(DeviceQuarter reduced) =>
        from pollutant in reduced
            .Monitors.Where(each => each.TotalOf(reduced.Quarter.Period) is not null)
            .GroupBy(each => each.Monitor.Parameter)
        let monitor = pollutant.MaxBy(each => each.Hours.Count(hour => hour.Kind == HourKind.Valid))!
        from month in reduced.Quarter.Months
        let operation = reduced.Operation.During(month)
        let unknown = operation.Unknown.Sum(period => period.Minutes)
        where unknown < month.Minutes
        select new MonthlyMass(
            reduced.Device.Id,
            pollutant.Key,
            month.Start.Month,
            monitor.TotalOf(month)!,
            operation.OperatingMinutes / 60.0,
            unknown / 60.0,
            $"{monitor.Monitor.Name}: {monitor.Mass!.Basis}"
        );
}
