using System.Text;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Monitoring;
using RegWorkflow.Application.Monitoring.Imports;
using static System.FormattableString;

namespace RegWorkflow.Soak.Activities;

/// <summary>Imports the next two days of minute readings from two monitors.</summary>
internal sealed class Importing : Activity
{
    private const int Minutes = 2 * 24 * 60;
    private static readonly DateTime First = new(2020, 1, 1);

    public override async Task<Func<Task<Guid>>> PrepareAsync(Site site)
    {
        var start = (await site.AllAsync<Import>()).Count * Minutes;
        var rows = Enumerable
            .Range(start, Minutes)
            .Select(minute =>
                Invariant($"{First.AddMinutes(minute):yyyy-MM-dd HH:mm},{ValueAt(minute)},{ValueAt(minute)}\n")
            );
        var content = new MemoryStream(Encoding.UTF8.GetBytes(string.Concat(rows.Prepend("Time,NOx,CO\n"))));
        var mapping = new ImportMapping
        {
            Marks = StampMark.Start,
            Clock = FileClock.StandardTime,
            Columns = await ColumnsAsync(site),
        };
        return async () =>
            (
                await site.Get<Importer>()
                    .ImportAsync(site.Manager, new(site.FacilityId, "readings.csv", content), mapping)
            )
                .Import!
                .Id;
    }

    public override async Task CheckAsync(Site site, Ledger ledger)
    {
        var imports = await site.AllAsync<Import>();
        ledger.RequireKept(this, imports.Select(import => import.Id));
        ledger.Require(
            (await site.HistoryAsync("Imported ")).Count == imports.Count,
            "The history and the imports disagree."
        );
        await using var db = site.Get<Database>().Read();
        foreach (var column in await ColumnsAsync(site))
        {
            var imported = imports.Count * Minutes;
            var series = await ReadingStore.LoadAsync(
                db,
                column.Channel,
                new(First, First.AddMinutes(imported + Minutes))
            );
            var wrong = Enumerable
                .Range(0, imported + Minutes)
                .Count(minute => !series.Values[minute].Equals(minute < imported ? ValueAt(minute) : double.NaN));
            ledger.Require(
                wrong == 0,
                $"{wrong} minutes of {column.Heading} are lost, wrong, or of an import that is not on record."
            );
        }
    }

    private static int ValueAt(int minute) => minute * 37 % 101;

    private static async Task<List<ColumnMapping>> ColumnsAsync(Site site) =>
        [
            .. (await site.AllAsync<CemsMonitor>())
                .Where(monitor => monitor.Name is "NOx" or "CO")
                .Select(monitor => new ColumnMapping(monitor.Name, new(monitor.Id, Quantity.Reading))),
        ];
}
