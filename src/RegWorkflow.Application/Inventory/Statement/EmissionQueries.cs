using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Files;
using RegWorkflow.Calculations.Inventory;

namespace RegWorkflow.Application.Inventory;

/// <summary>A year as its records stand.</summary>
/// <param name="Flags">Records that fall short of the rule.</param>
/// <param name="Statement">The year's case, if there is one.</param>
public sealed record YearOverview(
    YearComparison Comparison,
    FormTable Totals,
    IReadOnlyList<RecordProblem> Problems,
    IReadOnlyList<RecordProblem> Flags,
    IReadOnlyList<CoatingDay> Days,
    Case? Statement
);

public sealed record StatementView(
    int Year,
    IReadOnlyList<FormNeed> Needs,
    IReadOnlyList<RecordProblem> Problems,
    YearComparison Comparison,
    FormTable Totals,
    IReadOnlyList<StatementForm> Forms
);

/// <summary>The sulfur of one batch of blended fuel (Env-A 806.02(b)(2)).</summary>
public sealed record BlendSulfur(DateOnly Day, string Blend, double Pounds, double? Percent);

public sealed class EmissionQueries
{
    public const string Process = StatementAnswers.Process;

    private readonly Database _database;
    private readonly Statements _statements;
    private readonly CaseLoader _loader;

    internal EmissionQueries(Database database, Statements statements, CaseLoader loader) =>
        (_database, _statements, _loader) = (database, statements, loader);

    public async Task<YearOverview> OverviewAsync(Actor actor, Guid facilityId, int year)
    {
        await using var db = _database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var emissions = await _statements.EmissionsAsync(db, facilityId, year);
        var comparison = await _statements.CompareAsync(db, facilityId, emissions);
        var cases = await db.Set<Case>()
            .Where(c => c.FacilityId == facilityId && c.ProcessId == Process && c.Status != CaseStatus.Cancelled)
            .ToListAsync();
        return new(
            comparison,
            StatementForms.Totals(comparison),
            [.. emissions.Problems()],
            await FlagsAsync(db, facilityId, emissions.Records),
            [.. CoatingDays.Of(emissions.Records)],
            cases.Find(c => c.Facts.GetValueOrDefault("year") == $"{year}")
        );
    }

    public async Task<IReadOnlyList<BlendSulfur>> BlendsAsync(Actor actor, Guid facilityId, int year)
    {
        await using var db = _database.Read();
        await db.RequireAsync(actor, facilityId, Permission.View);
        var names = await RecordNames.LoadAsync(db, facilityId);
        var batches = (await db.RecordsOfAsync<BlendPart>(facilityId, InventoryRecords.RequireYear(year))).GroupBy(
            part => (part.On, part.BlendId),
            part => (part.Weight, part.Sulfur)
        );
        return
        [
            .. batches.Select(batch => new BlendSulfur(
                batch.Key.On,
                names.NameOf(batch.Key.BlendId),
                batch.Sum(part => part.Weight),
                FuelSulfur.Weighted([.. batch])
            )),
        ];
    }

    public async Task<StatementView> StatementAsync(Actor actor, Guid caseId)
    {
        var (statement, forms) = await LoadAsync(actor, caseId);
        return new(
            statement.Records.Year,
            [.. statement.Needs()],
            [.. statement.Emissions.Problems()],
            statement.Comparison,
            StatementForms.Totals(statement.Comparison),
            forms
        );
    }

    /// <summary>As the records stand now. The one that was certified is frozen with its PDF.</summary>
    public async Task<Download> WorkbookAsync(Actor actor, Guid caseId)
    {
        var (statement, forms) = await LoadAsync(actor, caseId);
        return new(StatementWorkbook.FileName(statement), new MemoryStream(StatementWorkbook.Write(statement, forms)));
    }

    private static async Task<List<RecordProblem>> FlagsAsync(RegWorkflowDb db, Guid facilityId, YearRecords records)
    {
        InventoryRecord[] all =
        [
            .. records.Names.Materials.Values,
            .. records.Deliveries,
            .. records.Blends,
            .. await db.RecordsOfAsync<FountainReading>(facilityId, records.Year),
        ];
        return
        [
            .. from record in all
            let table = RecordTables.All.First(table => table.RecordType == record.GetType())
            from flag in RecordFlags.Of(record, records.Names)
            select new RecordProblem(
                $"{table.Title}, {table.NameOf(record, records.Names)}: {flag}",
                table.Link(records.Year, null, record.Id)
            )
            {
                IsWarning = true,
            },
        ];
    }

    private async Task<(EmissionStatement, IReadOnlyList<StatementForm>)> LoadAsync(Actor actor, Guid caseId)
    {
        await using var db = _database.Read();
        var record = await _loader.LoadAsync(db, await db.RequireCaseAsync(actor, caseId, Permission.View));
        var statement = await _statements.OfAsync(db, record)
            ?? throw new RefusedException("This case does not say which year it is for.");
        return (statement, StatementForms.Of(statement, record.Today));
    }
}
