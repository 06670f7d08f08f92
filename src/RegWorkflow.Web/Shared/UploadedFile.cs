namespace RegWorkflow.Web.Shared;

/// <param name="Content">Seekable, and open only until the handler returns.</param>
/// <param name="Cancellation">Set when the user cancels or leaves the page.</param>
public sealed record UploadedFile(string Name, Stream Content, CancellationToken Cancellation);
