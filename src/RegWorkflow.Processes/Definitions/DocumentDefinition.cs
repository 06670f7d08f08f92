namespace RegWorkflow.Processes;

public enum DocumentLayout
{
    Letter,
    Report,
}

public enum Signer
{
    Manager,

    /// <summary>The responsible official, who certifies it.</summary>
    Official,
}

/// <summary>A PDF that the process produces.</summary>
/// <param name="Needs">Forms that must be complete before it is signed, where they apply.</param>
/// <param name="ToEpaWhen">When it goes to EPA rather than to the department; null for never.</param>
/// <param name="Statement">The words above the signature, where the rule asks for particular ones.</param>
public sealed record DocumentDefinition(
    string Id,
    string Title,
    string Citation,
    string Template,
    DocumentLayout Layout,
    Signer Signer,
    Condition When,
    IReadOnlyList<string> Needs,
    Condition? ToEpaWhen,
    string? Statement,
    Place Place
);
