using System.Reflection;

namespace RegWorkflow.Application;

internal static class InternalConstructors
{
    /// <summary>Registers a public use case whose constructor is internal, because the parts that it takes are.</summary>
    public static IServiceCollection AddUseCase<T>(this IServiceCollection services)
        where T : class
    {
        var constructor = typeof(T).GetConstructors(BindingFlags.Instance | BindingFlags.NonPublic).Single();
        return services.AddSingleton(provider =>
            (T)
                constructor.Invoke([
                    .. constructor.GetParameters().Select(p => provider.GetRequiredService(p.ParameterType)),
                ])
        );
    }
}
