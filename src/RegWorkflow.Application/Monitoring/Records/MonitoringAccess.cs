using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Monitoring;

internal static class MonitoringAccess
{
    /// <summary>The stored part, if the actor has the permission at its own facility.</summary>
    public static async Task<T> RequirePartAsync<T>(this RegWorkflowDb db, Actor actor, Guid id, Permission permission)
        where T : FacilityPart
    {
        var part = await db.FindAsync<T>(id) ?? throw new NotAllowedException();
        await db.RequireAsync(actor, part.FacilityId, permission);
        return part;
    }
}

/// <summary>Refuses what was typed under the label of its field.</summary>
internal static class Entered
{
    public static void Require(bool holds, string label, string problem)
    {
        if (!holds)
        {
            throw new RefusedException($"{label}: {problem}", label);
        }
    }

    public static T Needed<T>(T? value, string label)
        where T : struct =>
        value is { } given && given is not (double.NaN or double.PositiveInfinity or double.NegativeInfinity)
            ? given
            : throw new RefusedException($"{label} is needed.", label);

    public static string Needed(string? text, string label) =>
        Typed.Lines(text, label) is { Length: > 0 } lines
            ? lines
            : throw new RefusedException($"{label} is needed.", label);
}
