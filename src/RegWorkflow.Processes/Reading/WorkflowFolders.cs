namespace RegWorkflow.Processes;

/// <summary>The workflow files of several folders. Where two have a file of one name, the earlier folder's counts.</summary>
public sealed class WorkflowFolders(ProcessReader reader, params string[] folders)
{
    /// <summary>The folder that comes with the program.</summary>
    public static string BuiltIn { get; } = Path.Combine(AppContext.BaseDirectory, "workflows");

    public IReadOnlyList<string> Ids { get; } =
    [
        .. folders
            .Where(Directory.Exists)
            .SelectMany(folder => Directory.EnumerateFiles(folder, "*.yaml"))
            .Select(path => Path.GetFileNameWithoutExtension(path))
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];

    public ProcessDefinition Read(string id) =>
        Ids.Contains(id)
            ? reader.Read(id, TextOf)
            : throw new ProcessException($"There is no process “{id}”. There are: {string.Join(", ", Ids)}.");

    /// <summary>Reads every process, and checks what each says about the others.</summary>
    public IReadOnlyList<ProcessDefinition> ReadAll()
    {
        var all = Ids.ToDictionary(id => id, Read);
        foreach (var step in all.Values.SelectMany(process => process.Steps))
        {
            foreach (var child in step.Opens)
            {
                Check(child.Place, child.Process, process => CheckValues(process, child.Values));
            }

            if (step.Follows is { } follows)
            {
                Check(follows.Place, follows.Process, process => process.Step(follows.Step));
            }
        }

        return [.. all.Values];

        void Check(Place place, string id, Action<ProcessDefinition> check)
        {
            try
            {
                check(all.GetValueOrDefault(id) ?? Read(id));
            }
            catch (ProcessException wrong)
            {
                throw place.Wrong(wrong.Message);
            }
        }
    }

    private static void CheckValues(ProcessDefinition process, IReadOnlyDictionary<string, string> values)
    {
        foreach (var (name, value) in values)
        {
            var target = name.Split('.') is [var form, var field]
                ? process.Form(form).Field(field)
                : process.Fact(name);
            if (!value.StartsWith('$') && FieldReader.Read(target, value).Problem is { } problem)
            {
                throw new ProcessException($"{name}: {problem}");
            }
        }
    }

    private string? TextOf(string name) =>
        folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists) is { } path
            ? File.ReadAllText(path)
            : null;
}
