namespace RegWorkflow.Application;

/// <summary>Which rows of a long list are wanted.</summary>
public sealed record Paging(int Skip = 0, int Take = Paging.Usual)
{
    public const int Usual = 50;
    public const int Most = 200;
}

/// <summary>Some rows of a long list, and how many it has in all.</summary>
public sealed record Slice<T>(IReadOnlyList<T> Items, int Total);

internal static class Slices
{
    public static async Task<Slice<T>> SliceAsync<T>(this IQueryable<T> ordered, Paging paging) =>
        new(
            await ordered.Skip(Math.Max(0, paging.Skip)).Take(Math.Clamp(paging.Take, 1, Paging.Most)).ToListAsync(),
            await ordered.CountAsync()
        );
}
