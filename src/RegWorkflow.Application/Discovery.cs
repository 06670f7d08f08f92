using System.Reflection;

namespace RegWorkflow.Application;

/// <summary>Finds the parts that features contribute, so that adding a feature edits no central list.</summary>
public static class Discovery
{
    /// <summary>One instance of each class in the assembly that implements <typeparamref name="T"/>, by name.</summary>
    public static IEnumerable<T> InstancesOf<T>(this Assembly assembly) =>
        assembly
            .GetTypes()
            .Where(type => type is { IsClass: true, IsAbstract: false } && type.IsAssignableTo(typeof(T)))
            .OrderBy(type => type.Name, StringComparer.Ordinal)
            .Select(type => (T)Activator.CreateInstance(type)!);
}
