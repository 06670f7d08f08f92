namespace RegWorkflow.Application.Data;

/// <summary>The one folder that holds everything an installation stores.</summary>
public sealed class DataFolder(string path)
{
    public string Root { get; } = Path.GetFullPath(path);

    public string DatabaseFile => Path.Combine(Root, "regworkflow.db");

    public string Files => Path.Combine(Root, "files");

    public string Keys => Path.Combine(Root, "keys");

    public string Outbox => Path.Combine(Root, "outbox");

    public string Backups => Path.Combine(Root, "backups");

    /// <summary>The facility's own process definitions, read after the built-in ones.</summary>
    public string Workflows => Path.Combine(Root, "workflows");

    /// <summary>The facility's own templates, which take the place of built-in ones of the same name.</summary>
    public string Templates => Path.Combine(Root, "templates");

    public string SettingsFile => Path.Combine(Root, "appsettings.json");

    /// <summary>Names the PostgreSQL database whose files and keys the folder holds.</summary>
    internal string InstallationFile => Path.Combine(Root, "installation");

    internal string Locks => Path.Combine(Root, "locks");

    /// <summary>For work in progress. What a killed process leaves here is removed by the sweep.</summary>
    internal string Scratch => Path.Combine(Root, "scratch");

    /// <summary>Creates the folder if need be, for its owner alone: it holds keys and confidential documents.</summary>
    internal void Create()
    {
        if (OperatingSystem.IsWindows())
        {
            Directory.CreateDirectory(Root);
        }
        else
        {
            Directory.CreateDirectory(Root, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
        }
    }
}
