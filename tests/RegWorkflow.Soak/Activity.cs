using RegWorkflow.Soak.Activities;

namespace RegWorkflow.Soak;

/// <summary>Something that people do, and what must hold however it was cut short.</summary>
internal abstract class Activity
{
    public static IReadOnlyList<Activity> All { get; } =
    [new Saving(), new Uploading(), new Importing(), new Certifying(), new Sending()];

    public string Name => GetType().Name.ToLowerInvariant();

    /// <summary>Does what must come first.</summary>
    /// <returns>The act itself, which answers with the id of what it has saved.</returns>
    public abstract Task<Func<Task<Guid>>> PrepareAsync(Site site);

    public abstract Task CheckAsync(Site site, Ledger ledger);
}
