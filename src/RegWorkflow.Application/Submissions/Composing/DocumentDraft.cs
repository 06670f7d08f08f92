using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Files;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Submissions;

/// <summary>A file that is frozen and sent beside the PDF.</summary>
internal sealed record Enclosure(string Name, byte[] Content);

/// <summary>A document while its template is turned into blocks.</summary>
internal sealed class DocumentDraft(RegWorkflowDb db, CaseRecord record, DocumentDefinition document, int revision)
{
    private readonly List<StoredFile> _attachments = [];

    public RegWorkflowDb Db => db;

    public CaseRecord Record => record;

    public DocumentDefinition Document => document;

    /// <summary>The number that it has, or will have once it is signed.</summary>
    public int Revision => revision;

    /// <summary>The day to print. It is an earlier one where a signed revision is compared with its case.</summary>
    public DateOnly Day { get; init; } = record.Today;

    public IReadOnlyList<StoredFile> Attachments => _attachments;

    /// <summary>Binds a PDF or a picture in after the text. Any other file gets a page there and is sent beside the PDF.</summary>
    /// <returns>What the text should call it, such as "Attachment 2".</returns>
    public string Attach(StoredFile file)
    {
        if (!_attachments.Exists(attached => attached.Hash == file.Hash))
        {
            _attachments.Add(file);
        }

        return $"Attachment {_attachments.FindIndex(attached => attached.Hash == file.Hash) + 1}";
    }
}
