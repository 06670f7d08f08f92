using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Monitoring.Imports;

/// <summary>
/// Holds the watched folders, one for each profile. Only the settings can move it: a path typed into a page would let a
/// facility's manager read and move any file on the server.
/// </summary>
public sealed class Inbox(DataFolder folder, IConfiguration configuration)
{
    private const int LongestName = 40;

    private readonly string _root = Path.GetFullPath(
        configuration["Imports:Inbox"] is { Length: > 0 } path ? path : "inbox",
        folder.Root
    );

    public string? PathOf(ImportProfile profile) =>
        profile.WatchedFolder is { } name ? Path.Combine(_root, name) : null;

    /// <summary>The name ends in a part of the profile's id, so that no later profile inherits the folder's files.</summary>
    internal string CreateFolder(ImportProfile profile)
    {
        var words = string.Concat(
            profile.Name.Take(LongestName).Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' ')
        );
        var name = string.Join(
            '-',
            words.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(profile.Id.ToString("N")[^6..])
        );
        try
        {
            Directory.CreateDirectory(Path.Combine(_root, name));
            return name;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new RefusedException(
                $"The folder cannot be made in {_root}. An administrator can set Imports:Inbox to another place."
            );
        }
    }
}
