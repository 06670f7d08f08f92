using System.Text.Json.Nodes;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Submissions;
using RegWorkflow.Pdf;
using RegWorkflow.Processes;

namespace RegWorkflow.Application.Cases;

/// <summary>A feature's share in the processes that list it under "modules": what a workflow file cannot say.</summary>
internal abstract class CaseModule
{
    public abstract string Name { get; }

    /// <summary>True for a module that must see what the others made of a change.</summary>
    public virtual bool ReactsLast => false;

    /// <summary>Throws a refusal where facts cannot stand together. What is merely unwise belongs in the review.</summary>
    public virtual void CheckFacts(Facts facts) { }

    /// <summary>Facts to offer for a case that someone is about to open, by id.</summary>
    public virtual Task<IReadOnlyDictionary<string, string>> SuggestFactsAsync(RegWorkflowDb db, CaseRecord planned) =>
        Nothing();

    /// <summary>First values of a new case's form fields, by "form.field". They go before what carries over.</summary>
    public virtual Task<IReadOnlyDictionary<string, string>> StartValuesAsync(RegWorkflowDb db, CaseRecord planned) =>
        Nothing();

    /// <summary>What a step should start with in place of the facts as they stand, by id.</summary>
    public virtual IEnumerable<KeyValuePair<string, string>> SuggestForStep(CaseRecord record, StepDefinition step) =>
        [];

    /// <summary>Adds to what field defaults and templates see. It runs at every load, before the forms are filled.</summary>
    public virtual Task AddValuesAsync(RegWorkflowDb db, CaseRecord record, JsonObject values) => Task.CompletedTask;

    /// <summary>Adds what follows from the filled forms. Templates see it; the forms' own defaults do not.</summary>
    public virtual void AddResults(CaseRecord record, JsonObject values) { }

    /// <summary>Warnings, and what is missing from documents. Also asked about a case that is still being planned.</summary>
    public virtual Task<IReadOnlyList<Finding>> ReviewAsync(RegWorkflowDb db, CaseRecord record) =>
        Task.FromResult<IReadOnlyList<Finding>>([]);

    /// <summary>Why the form can no longer be edited; null while it can.</summary>
    public virtual string? LockOn(CaseRecord record, FormDefinition form) => null;

    /// <summary>The blocks for a template's section element; null for a name that is not this module's.</summary>
    public virtual Task<IReadOnlyList<Block>?> SectionAsync(DocumentDraft draft, string name) =>
        Task.FromResult<IReadOnlyList<Block>?>(null);

    /// <summary>Files that are frozen and sent beside the PDF.</summary>
    public virtual Task<IReadOnlyList<Enclosure>> EnclosuresAsync(DocumentDraft draft) =>
        Task.FromResult<IReadOnlyList<Enclosure>>([]);

    /// <summary>Runs in the transaction of every change, after the obligations are rewritten.</summary>
    /// <param name="cause">The event that was added or voided; null for a change of forms or data.</param>
    public virtual Task ChangedAsync(Work work, CaseRecord record, CaseEvent? cause) => Task.CompletedTask;

    private static Task<IReadOnlyDictionary<string, string>> Nothing() =>
        Task.FromResult<IReadOnlyDictionary<string, string>>(new Dictionary<string, string>());
}

/// <summary>Something that the user should know about a case.</summary>
/// <param name="HoldsBack">The id of the document that cannot be signed, or of the step that cannot be recorded, until it is mended; null for a warning.</param>
/// <param name="Tab">The case page's tab where it is mended: a form's id, a module's name, or null.</param>
/// <param name="FieldId">The field on that tab.</param>
public sealed record Finding(string Text, string? HoldsBack = null, string? Tab = null, string? FieldId = null)
{
    /// <summary>Where it is mended, when that is outside the case.</summary>
    public string? Link { get; init; }

    /// <summary>True for a planned date that misses a deadline. The cases that this one caused show it too.</summary>
    public bool IsLateness { get; init; }
}
