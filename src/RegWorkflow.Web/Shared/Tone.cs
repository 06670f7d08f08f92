namespace RegWorkflow.Web.Shared;

public enum Tone
{
    Neutral,
    Info,
    Good,
    Warning,
    Bad,
}
