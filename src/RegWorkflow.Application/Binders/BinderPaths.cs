using RegWorkflow.Application.Files;

namespace RegWorkflow.Application.Binders;

/// <summary>Gives each file a path of its own, also on a file system that ignores letter case.</summary>
internal sealed class BinderPaths
{
    private readonly Dictionary<string, string> _hashes = new(StringComparer.OrdinalIgnoreCase);

    public List<BoundFile> Place(string folder, IEnumerable<StoredFile?> files) =>
        [.. files.OfType<StoredFile>().DistinctBy(file => file.Hash).Select(file => Place(folder, file))];

    private BoundFile Place(string folder, StoredFile file)
    {
        var name = FileStore.PlainName(file.Name);
        var path = $"{folder}/{name}";
        for (var n = 2; !_hashes.TryAdd(path, file.Hash) && _hashes[path] != file.Hash; n++)
        {
            path = $"{folder}/{Path.GetFileNameWithoutExtension(name)} ({n}){Path.GetExtension(name)}";
        }

        return new(
            _hashes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(path, out var spelled, out _) ? spelled : path,
            file
        );
    }
}
