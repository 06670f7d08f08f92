namespace RegWorkflow.Application.Data;

public abstract class Entity
{
    public Guid Id { get; init; } = Guid.CreateVersion7();
}

/// <summary>Something that people edit. Its changes go into the audit history, old value beside new.</summary>
public abstract class EditedEntity : Entity
{
    /// <summary>Renewed by every save. A page hands back the one it read, so that a lost edit is noticed.</summary>
    public Guid Version { get; set; }

    internal object Clone() => MemberwiseClone();
}

public static class EditedEntities
{
    /// <summary>A shallow copy to edit, so that cancelling leaves the original as it was.</summary>
    public static T Copy<T>(this T entity)
        where T : EditedEntity => (T)entity.Clone();
}

/// <summary>Keeps a property's values out of the audit history's details: a secret, or bulk data.</summary>
[AttributeUsage(AttributeTargets.Property)]
public sealed class NotAuditedAttribute : Attribute;
