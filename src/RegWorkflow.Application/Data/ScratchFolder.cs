namespace RegWorkflow.Application.Data;

/// <summary>A folder for work in progress, on the data's own disk and as private as the data.</summary>
internal sealed class ScratchFolder(DataFolder folder) : IDisposable
{
    public string Root { get; } =
        Directory.CreateDirectory(Path.Combine(folder.Scratch, $"{Guid.NewGuid():N}")).FullName;

    /// <summary>Has a file written, and opens it so that it is removed when the stream is closed.</summary>
    public static async Task<Stream> FileAsync(DataFolder folder, Func<string, Task> write)
    {
        var path = Path.Combine(Directory.CreateDirectory(folder.Scratch).FullName, $"{Guid.NewGuid():N}");
        try
        {
            await write(path);
        }
        catch (IOException failure) when (FullDisk.Caused(failure))
        {
            throw new RefusedException(
                "The server's disk has no room to put this together. Free some space on it, then try again."
            );
        }

        return new FileStream(path, new FileStreamOptions { Options = FileOptions.DeleteOnClose });
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
