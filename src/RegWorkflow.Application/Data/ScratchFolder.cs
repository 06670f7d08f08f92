namespace RegWorkflow.Application.Data;

/// <summary>A folder for work in progress, on the data's own disk and as private as the data.</summary>
internal sealed class ScratchFolder(DataFolder folder) : IDisposable
{
    public string Root { get; } = Directory.CreateDirectory(Path.Combine(folder.Scratch, $"{Guid.NewGuid():N}")).FullName;

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
