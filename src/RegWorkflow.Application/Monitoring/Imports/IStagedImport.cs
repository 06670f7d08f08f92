using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>A file that has been read to its end, and of which nothing is stored yet.</summary>
internal interface IStagedImport : IDisposable
{
    FileContents Contents { get; }

    IReadOnlyList<PreviewLine> Chart();

    Task<Comparison> CompareAsync(RegWorkflowDb db, CancellationToken cancellation);

    /// <summary>Adds what the file changes to the transaction, comparing again now that no one else can write.</summary>
    Task<Comparison> StoreAsync(Work work, Import import, CancellationToken cancellation);
}
