using System.Text;
using RegWorkflow.Application;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Search;

namespace RegWorkflow.Soak.Activities;

/// <summary>Adds a document that expires.</summary>
internal sealed class Uploading : Activity
{
    public override Task<Func<Task<Guid>>> PrepareAsync(Site site)
    {
        var word = $"{Guid.NewGuid():N}";
        var content = Encoding.UTF8.GetBytes(word + new string(' ', 50_000));
        IncomingFile file = new($"{word[..8]}.txt", content.Length, () => new MemoryStream(content));
        return Task.FromResult<Func<Task<Guid>>>(async () =>
        {
            var details = new DocumentDetails { ExpiresOn = new(2030, 1, 1) };
            var outcome = await site.Get<DocumentUploads>()
                .AddAsync(site.Manager, site.FacilityId, details, [file])
                .SingleAsync();
            return outcome.DocumentId ?? throw new RefusedException(outcome.Message!);
        });
    }

    public override async Task CheckAsync(Site site, Ledger ledger)
    {
        var documents = await site.AllAsync<Document>();
        var expiring = (await site.AllAsync<Obligation>()).Select(obligation => obligation.SourceId).ToHashSet();
        var texts = (await site.AllAsync<SearchEntry>())
            .Where(entry => entry.IsFromFile)
            .ToLookup(entry => entry.SourceId, entry => entry.Text);
        ledger.RequireKept(this, documents.Select(document => document.Id));
        ledger.Require(
            (await site.HistoryAsync("Added the document")).Count == documents.Count,
            "The history and the library disagree."
        );
        foreach (var document in documents)
        {
            ledger.Require(
                expiring.Contains(document.Id)
                    && texts[document.Id].Any(text => text.StartsWith(document.Title, StringComparison.Ordinal)),
                $"The document {document.Title} lacks its deadline, or its text in the search."
            );
        }
    }
}
