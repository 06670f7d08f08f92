namespace RegWorkflow.Web.Tests;

internal static class Repository
{
    public static string Root { get; } = Above(new(AppContext.BaseDirectory));

    private static string Above(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "RegWorkflow.sln"))
            ? folder.FullName
            : Above(folder.Parent ?? throw new InvalidOperationException("The tests must run inside the repository."));
}
