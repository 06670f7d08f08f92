using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Testing;
using RegWorkflow.Calculations.Inventory;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Inventory;

/// <summary>A stack test's result as a row of the emission factors, lacking only the fuel that was burned.</summary>
public sealed record TestedFactor(string Title, IReadOnlyList<string> Cells);

public sealed class TestedFactors
{
    private readonly Database _database;
    private readonly TestOutcomes _outcomes;

    internal TestedFactors(Database database, TestOutcomes outcomes) => (_database, _outcomes) = (database, outcomes);

    /// <summary>Results in lb/MMBtu that are not a factor yet, the latest first for each device.</summary>
    public async Task<IReadOnlyList<TestedFactor>> ListAsync(Actor actor, Guid facilityId)
    {
        await using var db = _database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var names = await RecordNames.LoadAsync(db, facilityId);
        var chosen = await db.RecordsOf<EmissionFactor>(facilityId).ToListAsync();
        List<TestedFactor> offered = [];
        foreach (var device in names.Devices)
        {
            offered.AddRange(
                from rate in await _outcomes.RatesAsync(db, device.Id)
                let factor = new EmissionFactor
                {
                    DeviceId = device.Id,
                    Pollutant = rate.Pollutant,
                    Value = rate.Mean,
                    Unit = FactorUnit.PerMmBtu,
                    From = rate.TestedOn.FirstOfMonth(),
                    Source = $"Stack test {rate.CaseNumber} of {rate.TestedOn.InWords()}",
                }
                where
                    rate.Unit == TestUnits.LbPerMMBtu
                    && !chosen.Exists(other => other.Source == factor.Source && other.Pollutant == factor.Pollutant)
                select new TestedFactor(
                    $"{device.Name}, {rate.Pollutant}: {Calculations.Figures.Significant(rate.Mean)} {rate.Unit} ({factor.Source})",
                    RecordTables.Of<EmissionFactor>().CellsOf(factor, names)
                )
            );
        }

        return offered;
    }
}
