using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.ChangeTracking;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Correspondence;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Search;
using RegWorkflow.Application.Submissions;

namespace RegWorkflow.Benchmarks.Load;

/// <summary>Repeats the one plant's records under new ids and case numbers.</summary>
internal sealed partial class Copies(Database database, int count)
{
    private const int RowsAtOnce = 5_000;
    private const int MostCasesAYear = 10;

    private readonly ConcurrentDictionary<(Guid, int), Guid> _ids = new();

    public static async Task AddAsync(Database database, int count)
    {
        var copies = new Copies(database, count);
        await using var db = await database.ReadSnapshotAsync();
        IQueryable<object>[] tables =
        [
            db.Set<Facility>(),
            db.Users.Where(user => !user.IsAdministrator),
            db.Set<Membership>(),
            db.Set<Contact>(),
            db.Set<Device>(),
            db.Set<CemsMonitor>(),
            db.Set<Case>().OrderBy(c => c.Number),
            db.Set<Submission>().OrderBy(submission => submission.PreparedAt),
            db.Set<CaseEvent>().OrderBy(e => e.On),
            db.Set<Obligation>().OrderBy(obligation => obligation.Due),
            db.Set<Letter>().OrderBy(letter => letter.On),
            db.Set<Document>().OrderBy(document => document.AddedOn),
            db.Set<SearchEntry>().OrderBy(entry => entry.Id),
            db.Set<AuditEntry>().Where(entry => entry.FacilityId != null).OrderBy(entry => entry.Sequence),
        ];
        List<List<PropertyValues>> originals = [];
        foreach (var table in tables)
        {
            originals.Add((await table.ToListAsync()).ConvertAll(row => db.Entry(row).CurrentValues));
        }

        await db.Database.CloseConnectionAsync();
        foreach (var rows in originals)
        {
            await copies.AddAsync(rows);
        }
    }

    // Row by row and not plant by plant, so that a plant's records lie as scattered as ten years would leave them.
    private async Task AddAsync(List<PropertyValues> rows)
    {
        foreach (
            var chunk in rows.SelectMany(row => Enumerable.Range(1, count).Select(n => CopyOf(row, n)))
                .Chunk(RowsAtOnce)
        )
        {
            await using var work = await database.BeginAsync(Actor.System);
            work.Db.AddRange(chunk.Where(row => row is not AuditEntry));
            await AuditChain.AppendAsync(work.Db, chunk.OfType<AuditEntry>());
            await work.CommitHousekeepingAsync();
        }
    }

    private object CopyOf(PropertyValues original, int n)
    {
        var values = original.Clone();
        foreach (var property in values.Properties)
        {
            values[property] = (property.Name, values[property]) switch
            {
                (nameof(SearchEntry.Id), long) => 0L,
                (_, Guid id) => IdOf(id, n),
                (_, string text) => TextOf(text, n),
                (_, Dictionary<string, string> facts) => facts.ToDictionary(
                    fact => fact.Key,
                    fact => TextOf(fact.Value, n)
                ),
                var (_, other) => other,
            };
        }

        return values.ToObject();
    }

    private Guid IdOf(Guid id, int n) => _ids.GetOrAdd((id, n), _ => Guid.CreateVersion7());

    private string TextOf(string text, int n) =>
        Particular()
            .Replace(text, match => Guid.TryParse(match.Value, out var id) ? $"{IdOf(id, n)}"
                : int.TryParse(match.Value, CultureInfo.InvariantCulture, out var number)
                    ? $"{number + (n * MostCasesAYear):0000}"
                : $"{match.Value}{n}");

    [GeneratedRegex(@"\b[0-9a-f]{8}-[0-9a-f-]{27}|(?<=RW-\d{4}-)\d{4}|^(manager|MANAGER)(?=@)|^Example Mill")]
    private static partial Regex Particular();
}
