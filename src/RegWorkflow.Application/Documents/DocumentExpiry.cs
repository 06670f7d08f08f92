using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Documents;

internal static class DocumentExpiry
{
    /// <summary>One obligation for each expiry date that the document has had. A renewal or a retirement meets it.</summary>
    public static IEnumerable<Obligation> ObligationsOf(Document document, Facility facility) =>
        document
            .Versions.Where(version => version.RenewedExpiry is not null)
            .Select(version => (Due: version.RenewedExpiry, MetOn: (DateOnly?)version.AddedOn))
            .Append((Due: document.ExpiresOn, MetOn: document.RetiredOn))
            .Select((term, index) => (term.Due, term.MetOn, Key: $"expiry-{index + 1}"))
            .Where(term => term.Due >= facility.TrackedFrom)
            .Select(term => new Obligation
            {
                FacilityId = document.FacilityId,
                SourceId = document.Id,
                Key = term.Key,
                DeviceId = document.DeviceId,
                Title = $"Renew or replace the {Noun(document.Kind)}",

                // Everyone at the facility sees its deadlines.
                Subject = document.IsConfidential ? "A confidential document" : document.Title,
                Link = document.Link,
                Due = term.Due!.Value,
                Because = $"The {Noun(document.Kind)} expires on this day",
                Status = term.MetOn is null ? ObligationStatus.Open : ObligationStatus.Met,
                MetOn = term.MetOn,
            });

    private static string Noun(DocumentKind kind) =>
        kind switch
        {
            DocumentKind.Other => "document",
            DocumentKind.Method9Card => kind.Label(),
            DocumentKind.Calibration => "calibration",
            _ => kind.Label().ToLowerInvariant(),
        };
}
