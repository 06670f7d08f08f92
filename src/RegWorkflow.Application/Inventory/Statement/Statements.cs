using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Monitoring;

namespace RegWorkflow.Application.Inventory;

/// <summary>Works a year out from what is stored. It checks no permission: its callers do.</summary>
internal sealed class Statements(MassTotals monitors, ControlTests tests, TimeProvider clock)
{
    public async Task<YearEmissions> EmissionsAsync(
        RegWorkflowDb db,
        Guid facilityId,
        int year,
        bool needsSo2 = false
    ) =>
        new(
            await YearRecords.LoadAsync(
                db,
                facilityId,
                InventoryRecords.RequireYear(year),
                clock.GetUtcNow(),
                monitors,
                tests
            ),
            needsSo2
        );

    /// <summary>Null while the case does not say which year it is for.</summary>
    public async Task<EmissionStatement?> OfAsync(RegWorkflowDb db, CaseRecord record)
    {
        var answers = new StatementAnswers(record);
        if (answers.Year is not { } year)
        {
            return null;
        }

        var emissions = await EmissionsAsync(db, record.Facility.Id, year, answers.IsUnderAcidRainAct);
        return new(record.Facility, emissions, answers, await CompareAsync(db, record.Facility.Id, emissions));
    }

    /// <summary>Earlier years count as they were stated. Where last year was not, its records count if they are complete.</summary>
    public async Task<YearComparison> CompareAsync(RegWorkflowDb db, Guid facilityId, YearEmissions emissions)
    {
        var year = emissions.Records.Year;
        var earlier = await db.RecordsOf<StatedTotal>(facilityId)
            .Where(total => total.Year < year && total.Year >= year - YearComparison.EarlierYears)
            .ToListAsync();
        if (!earlier.Exists(total => total.Year == year - 1) && await HasRecordsAsync(db, facilityId, year - 1))
        {
            var before = await EmissionsAsync(db, facilityId, year - 1);
            earlier.AddRange(
                before.Problems().All(problem => problem.IsWarning) ? YearComparison.TotalsOf(before) : []
            );
        }

        return YearComparison.Of(emissions, earlier);
    }

    private static async Task<bool> HasRecordsAsync(RegWorkflowDb db, Guid facilityId, int year) =>
        await db.RecordsOf<FuelBurned>(facilityId).AnyAsync(use => use.On.Year == year)
        || await db.RecordsOf<MonthlyUse>(facilityId).AnyAsync(use => use.On.Year == year)
        || await db.RecordsOf<DailyUse>(facilityId).AnyAsync(use => use.On.Year == year);
}
