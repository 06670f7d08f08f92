namespace RegWorkflow.Web.Shared;

/// <summary>The widest circle of people to whom a page or endpoint is open.</summary>
public enum Who
{
    Anyone,

    /// <summary>Every account. It shows each person only what is theirs, or what is no facility's.</summary>
    SignedIn,

    /// <summary>The facility's own people, and the contractors invited to the case.</summary>
    CaseGuests,

    /// <summary>The facility's own people.</summary>
    Viewers,

    /// <summary>Managers, and the contractors invited to the case.</summary>
    CaseEditors,
    Managers,
    Administrators,
}

/// <summary>
/// States who gets in. The use cases enforce it, behind <see cref="Shell.PageGate"/>; a test tries every route as each role against this statement,
/// and fails on a route that makes none.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
public sealed class AdmitsAttribute(Who who) : Attribute
{
    public Who Who { get; } = who;
}

internal static class AdmitsEndpoints
{
    public static T Admits<T>(this T endpoint, Who who)
        where T : IEndpointConventionBuilder =>
        (who == Who.Anyone ? endpoint.AllowAnonymous() : endpoint).WithMetadata(new AdmitsAttribute(who));
}
