using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>How a case's documents relate to its steps and deadlines.</summary>
public static class CaseDocuments
{
    /// <summary>False for a record that is signed and kept on site.</summary>
    public static bool Sends(this CaseRecord record, DocumentDefinition document) =>
        record.Process.Steps.Any(step => step.Sends == document.Id);

    /// <summary>The step that delivering the document would record now; null where it would be a mere correction.</summary>
    public static StepDefinition? StepThatSends(this CaseRecord record, string documentId) =>
        record.Offers.FirstOrDefault(offer => offer.IsOpen && offer.Step.Sends == documentId)?.Step;

    /// <summary>The earliest open deadline that sending the document meets.</summary>
    public static Deadline? DeadlineOf(this CaseRecord record, DocumentDefinition document) =>
        record
            .Deadlines.FirstOrDefault(d =>
                d.MetBy is null
                && d.Deadline.Definition.MetBy.Any(step => record.Process.Step(step).Sends == document.Id)
            )
            ?.Deadline;

    public static string AddresseeOf(this CaseRecord record, ContactKind kind) =>
        DocumentFrame.AddresseeOf(record.Setting, kind).ToString();

    public static string AddresseeOf(this CaseRecord record, DocumentDefinition document) =>
        record.AddresseeOf(DocumentFrame.AddresseeKindOf(record, document));

    internal static DocumentDefinition RequireDocument(this CaseRecord record, string documentId) =>
        record.Documents.FirstOrDefault(document => document.Id == documentId)
        ?? throw new RefusedException($"“{record.Process.Document(documentId).Title}” does not apply to this case.");
}
