using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Notices;
using RegWorkflow.Application.Operations;
using RegWorkflow.Application.Tests.Mail;

namespace RegWorkflow.Soak;

/// <summary>What was seen from outside the data folder: the acknowledgements, the mail, and the broken promises.</summary>
internal sealed class Ledger(LoopbackSmtp smtp)
{
    public Dictionary<Activity, HashSet<Guid>> Acknowledged { get; } =
        Activity.All.ToDictionary(activity => activity, _ => new HashSet<Guid>());

    public List<string> Problems { get; } = [];

    public LoopbackSmtp Smtp => smtp;

    public void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            Problems.Add(otherwise);
        }
    }

    public void RequireKept(Activity activity, IEnumerable<Guid> present) =>
        Problems.AddRange(
            Acknowledged[activity].Except(present).Select(id => $"{activity.Name}: {id} was acknowledged, and is lost.")
        );

    /// <summary>Sweeps once, as a server does when it starts, and then checks.</summary>
    public async Task CheckAsync(Site site, IEnumerable<Activity> activities)
    {
        var failure = (await site.Get<SweepRunner>().RunAsync()).Failure;
        Require(failure is null, $"The sweep failed: {failure}");
        Problems.AddRange((await site.Get<Verification>().RunAsync(Actor.System)).Problems);
        foreach (var activity in activities)
        {
            await activity.CheckAsync(site, this);
        }
    }

    /// <returns>The exit code.</returns>
    public int Conclude()
    {
        Problems.ForEach(Console.WriteLine);
        Console.WriteLine($"Acknowledged: {Acknowledged.Values.Sum(ids => ids.Count)}. Problems: {Problems.Count}.");
        return Problems.Count == 0 ? 0 : 1;
    }
}
