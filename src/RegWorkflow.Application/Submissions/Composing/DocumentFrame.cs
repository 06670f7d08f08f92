using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>What every document has around its template: letterhead, addressee, references and signature.</summary>
internal static class DocumentFrame
{
    // The standard of 40 CFR 70.5(d), for documents whose rule prescribes no words.
    public const string Certification =
        "I am authorized to make this submission for the facility. Based on information and belief formed after "
        + "reasonable inquiry, I certify that this document and its attachments are true, accurate and complete.";

    public static Letterhead LetterheadOf(Facility facility) =>
        new(
            facility.Name,
            Lines(facility.Address, facility.Telephone, facility.IsExample ? "Example data: not a real facility" : "")
        );

    public static ContactKind AddresseeKindOf(CaseRecord record, DocumentDefinition document) =>
        document.ToEpaWhen?.Holds(record.Facts) == true ? ContactKind.Epa : ContactKind.Agency;

    /// <summary>The primary contact there, or else the office by name.</summary>
    public static Contact AddresseeOf(CaseSetting setting, ContactKind kind) =>
        setting.Primary(kind)
        ?? new()
        {
            FacilityId = setting.Facility.Id,
            Kind = kind,
            Organization =
                kind == ContactKind.Epa
                    ? "U.S. Environmental Protection Agency, Region 1"
                    : "New Hampshire Department of Environmental Services, Air Resources Division",
        };

    public static IReadOnlyList<Labelled> ReferencesOf(DocumentDraft draft)
    {
        var (record, facility) = (draft.Record, draft.Record.Facility);
        Labelled[] all =
        [
            new(
                "Facility",
                facility.AgencyNumber.Length > 0 ? $"{facility.Name}, No. {facility.AgencyNumber}" : facility.Name
            ),
            new("Permit", string.Join(", ", record.Setting.GoverningPermits.Select(permit => permit.Number))),
            new("Device", record.Device?.Name ?? ""),
            new("Under", draft.Document.Citation),
            new(
                "Our reference",
                draft.Revision > 1 ? $"{record.Case.Number}, revision {draft.Revision}" : record.Case.Number
            ),
        ];
        return [.. all.Where(reference => reference.Value.Length > 0)];
    }

    public static Paragraph Salutation(Contact addressee) =>
        new(addressee.Name.Length > 0 ? $"Dear {addressee.Name}:" : "To whom it may concern:");

    /// <param name="signing">Null for a draft.</param>
    public static SignatureBlock Signature(DocumentDraft draft, Signing? signing)
    {
        var certifies = draft.Document.Signer == Signer.Official;
        var closing =
            draft.Document.Layout == DocumentLayout.Letter && draft.Record.Sends(draft.Document)
                ? "Sincerely,"
                : "Signed for the facility by:";
        var role = Lines(signing?.JobTitle ?? "", certifies ? "Responsible official" : "", draft.Record.Facility.Name);
        return new(
            draft.Document.Statement ?? (certifies ? Certification : closing),
            signing?.Name ?? "",
            string.Join(", ", role)
        )
        {
            Title = certifies ? "Certification" : null,
            Attestation = signing is null
                ? null
                : $"{(certifies ? "Certified" : "Signed")} electronically on {draft.Record.Today.InWords()}",
        };
    }

    public static IReadOnlyList<string> Lines(params string[] texts) =>
        [
            .. texts.SelectMany(text =>
                text.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            ),
        ];
}

/// <summary>Whose name goes under a document.</summary>
internal sealed record Signing(string Name, string JobTitle);
