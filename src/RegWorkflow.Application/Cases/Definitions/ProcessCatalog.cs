using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using RegWorkflow.Application.Data;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>The workflow files that a case began under, kept so that it does not change when they do.</summary>
internal sealed class StoredDefinition
{
    public required string Hash { get; init; }

    public required string ProcessId { get; init; }

    /// <summary>A JSON object: each file's text by its name.</summary>
    public required string Source { get; init; }
}

/// <summary>The current definitions, from the program's and the data folder's workflows, and the stored ones.</summary>
public sealed class ProcessCatalog
{
    private readonly Lazy<Dictionary<string, (ProcessDefinition Process, StoredDefinition Stored)>> _current;
    private readonly ConcurrentDictionary<string, ProcessDefinition> _byHash = new();

    public ProcessCatalog(DataFolder folder, CaseExtensions extensions) =>
        _current = new(() =>
        {
            var reader = new ProcessReader(
                [.. ReferenceFields.Types, .. extensions.FieldTypes.Select(type => type.Name)],
                [.. extensions.Modules.Select(module => module.Name)]
            );
            var all = new WorkflowFolders(reader, folder.Workflows, WorkflowFolders.BuiltIn).ReadAll();
            return all.ToDictionary(process => process.Id, process => (process, ToStored(process)));
        });

    public IReadOnlyList<ProcessDefinition> All => [.. _current.Value.Values.Select(entry => entry.Process)];

    public ProcessDefinition? Find(string id) => _current.Value.GetValueOrDefault(id).Process;

    public ProcessDefinition Get(string id) => Find(id) ?? throw new RefusedException($"There is no process “{id}”.");

    /// <summary>The hash of a process's current definition; null when its file is gone.</summary>
    internal string? HashOf(string id) => _current.Value.GetValueOrDefault(id).Stored?.Hash;

    /// <summary>Makes sure that the current definition is stored, and gives its hash.</summary>
    internal async Task<string> StoreAsync(Work work, string id)
    {
        var stored = _current.Value[Get(id).Id].Stored;
        if (await work.Db.Set<StoredDefinition>().FindAsync(stored.Hash) is null)
        {
            work.Db.Add(stored);
        }

        return stored.Hash;
    }

    internal async Task<ProcessDefinition> OfAsync(RegWorkflowDb db, Case record)
    {
        if (HashOf(record.ProcessId) == record.DefinitionHash)
        {
            return Get(record.ProcessId);
        }

        if (!_byHash.TryGetValue(record.DefinitionHash, out var process))
        {
            var stored = await db.Set<StoredDefinition>().SingleAsync(s => s.Hash == record.DefinitionHash);
            var files = JsonColumns.Read<Dictionary<string, string>>(stored.Source);
            process = _byHash[stored.Hash] = new ProcessReader().Read(stored.ProcessId, files.GetValueOrDefault);
        }

        return process;
    }

    private static StoredDefinition ToStored(ProcessDefinition process)
    {
        var source = JsonColumns.Write(process.Source);
        var hash = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(source)));
        return new()
        {
            Hash = hash,
            ProcessId = process.Id,
            Source = source,
        };
    }
}
