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
    public static Task<Slice<T>> SliceAsync<T>(this IQueryable<T> ordered, Paging paging) =>
        ordered.SliceAsync(paging, page => page);

    /// <param name="rows">Joins to the wanted rows what the count has no need of.</param>
    public static async Task<Slice<TRow>> SliceAsync<T, TRow>(
        this IQueryable<T> ordered,
        Paging paging,
        Func<IQueryable<T>, IQueryable<TRow>> rows
    ) =>
        new(
            await rows(ordered.Skip(Math.Max(0, paging.Skip)).Take(Math.Clamp(paging.Take, 1, Paging.Most)))
                .ToListAsync(),
            await ordered.CountAsync()
        );
}
