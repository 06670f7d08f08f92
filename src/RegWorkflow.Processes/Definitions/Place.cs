namespace RegWorkflow.Processes;

/// <summary>A line of a workflow file.</summary>
public sealed record Place(string File, int Line)
{
    public ProcessException Wrong(string problem) => new($"{File}, line {Line}: {problem}");
}
