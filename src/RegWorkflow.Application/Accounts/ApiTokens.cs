using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

/// <summary>Lets a program act as one person, with that person's roles as they are at each request.</summary>
public sealed class ApiToken : Entity
{
    public required Guid UserId { get; init; }

    public required string Name { get; init; }

    public required bool CanWrite { get; init; }

    public required DateTimeOffset CreatedAt { get; init; }

    public DateTimeOffset? ExpiresAt { get; init; }

    /// <summary>To within an hour, so that reading does not always write.</summary>
    public DateTimeOffset? LastUsedAt { get; internal set; }

    internal string Hash { get; init; } = "";
}

internal sealed class ApiTokenTable : IEntityTypeConfiguration<ApiToken>
{
    public void Configure(EntityTypeBuilder<ApiToken> builder)
    {
        builder.HasIndex(token => token.Hash).IsUnique();
        builder.HasOne<AppUser>().WithMany().HasForeignKey(token => token.UserId);
    }
}

public sealed class ApiTokens(Database database, TimeProvider clock)
{
    public const int MostPerPerson = 50;
    private const int LongestDays = 3650;

    // Lets scanners for leaked secrets recognize one.
    private const string Prefix = "rw_";

    public async Task<IReadOnlyList<ApiToken>> ListAsync(Actor actor)
    {
        await using var db = database.Read();
        return await db.Set<ApiToken>()
            .Where(token => token.UserId == actor.UserId)
            .OrderBy(token => token.CreatedAt)
            .ToListAsync();
    }

    /// <param name="days">Null for a token that does not expire.</param>
    /// <returns>The secret. Only its hash is kept.</returns>
    public async Task<string> CreateAsync(Actor actor, string name, bool canWrite, int? days = null)
    {
        await using var work = await database.BeginAsync(actor);
        var user = await work.Db.RequireUserAsync(actor);
        if (days is < 1 or > LongestDays)
        {
            throw new RefusedException($"A token lasts 1 to {LongestDays} days, or until it is revoked.", "Expires");
        }

        if (await work.Db.Set<ApiToken>().CountAsync(token => token.UserId == user.Id) >= MostPerPerson)
        {
            throw new RefusedException($"You have {MostPerPerson} tokens already. Revoke one first.");
        }

        var secret = Prefix + Secrets.New();
        name = Typed.Required(name, "Name");
        work.Db.Add(
            new ApiToken
            {
                UserId = user.Id,
                Name = name,
                CanWrite = canWrite,
                CreatedAt = work.Now,
                ExpiresAt = days is { } life ? work.Now.AddDays(life) : null,
                Hash = Secrets.HashOf(secret),
            }
        );
        work.Audit(null, $"Made the API token {name}, which can {(canWrite ? "read and write" : "only read")}");
        await work.CommitAsync();
        return secret;
    }

    public async Task RevokeAsync(Actor actor, Guid tokenId)
    {
        await using var work = await database.BeginAsync(actor);
        var token = await work.Db.Set<ApiToken>().SingleOrDefaultAsync(t => t.Id == tokenId && t.UserId == actor.UserId)
            ?? throw new NotAllowedException();
        work.Db.Remove(token);
        work.Audit(null, $"Revoked the API token {token.Name}");
        await work.CommitAsync();
    }

    /// <returns>Null where the secret is unknown, revoked or expired. The actor's name says which token acted.</returns>
    public async Task<(Actor Actor, ApiToken Token)?> IdentifyAsync(string secret)
    {
        await using var db = database.Read();
        var (hash, now) = (Secrets.HashOf(secret), clock.GetUtcNow());
        var found = await db.Set<ApiToken>()
            .Where(token => token.Hash == hash && (token.ExpiresAt == null || token.ExpiresAt > now))
            .Join(
                db.Users.Where(user => !user.IsRemoved),
                token => token.UserId,
                user => user.Id,
                (token, user) => new { token, user.Name }
            )
            .SingleOrDefaultAsync();
        if (found is null)
        {
            return null;
        }

        if (!(found.token.LastUsedAt > now.AddHours(-1)))
        {
            await using var work = await database.BeginAsync(Actor.System);
            await work
                .Db.Set<ApiToken>()
                .Where(token => token.Hash == hash)
                .ExecuteUpdateAsync(set => set.SetProperty(token => token.LastUsedAt, now));
            await work.CommitHousekeepingAsync();
        }

        return (new(found.token.UserId, $"{found.Name} (API: {found.token.Name})"), found.token);
    }
}
