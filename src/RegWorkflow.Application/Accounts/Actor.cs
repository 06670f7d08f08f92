namespace RegWorkflow.Application.Accounts;

/// <summary>Who is acting. It carries no rights: those are looked up at each use, so a removal takes effect at once.</summary>
public sealed record Actor
{
    public Actor(Guid userId, string name)
    {
        UserId = userId;
        Name = name;
    }

    private Actor(string name) => Name = name;

    /// <summary>The program itself: the sweep, and commands run by whoever has the data folder.</summary>
    public static Actor System { get; } = new("RegWorkflow");

    /// <summary>Null only for <see cref="System"/>.</summary>
    public Guid? UserId { get; }

    public string Name { get; }
}
