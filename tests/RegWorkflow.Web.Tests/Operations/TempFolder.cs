namespace RegWorkflow.Web.Tests.Operations;

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("regworkflow-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    // Git makes its objects read-only, which stops a deletion on Windows.
    public static void Delete(string folder)
    {
        foreach (
            var file in new DirectoryInfo(folder)
                .EnumerateFiles("*", SearchOption.AllDirectories)
                .Where(file => file.IsReadOnly)
        )
        {
            file.IsReadOnly = false;
        }

        Directory.Delete(folder, recursive: true);
    }

    public void Dispose() => Delete(Root);
}
