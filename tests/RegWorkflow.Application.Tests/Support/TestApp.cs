using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Time.Testing;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Tests;

/// <summary>The use cases on a real database in a temporary data folder, with a clock that the test moves.</summary>
internal sealed class TestApp : IAsyncDisposable
{
    public const string Password = "an example pass phrase";

    // One round of hashing, where the product's many would take most of a test's time.
    private static readonly string PasswordHash = new PasswordHasher<AppUser>(
        Microsoft.Extensions.Options.Options.Create(new PasswordHasherOptions { IterationCount = 1 })
    ).HashPassword(new AppUser { Name = "" }, Password);

    private readonly Dictionary<string, string?> _settings;
    private readonly Action<IServiceCollection>? _configure;
    private ServiceProvider _services = null!;

    private TestApp(Dictionary<string, string?> settings, Action<IServiceCollection>? configure)
    {
        _settings = settings;
        _configure = configure;
    }

    public DataFolder Folder { get; } = new(Directory.CreateTempSubdirectory("regworkflow-").FullName);

    /// <summary>Starts at 10:00 in New Hampshire on Monday 4 January 2027.</summary>
    public FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2027, 1, 4, 15, 0, 0, TimeSpan.Zero));

    public DateOnly Today => new Facility().DayAt(Clock.GetUtcNow());

    public static async Task<TestApp> StartAsync(
        Dictionary<string, string?>? settings = null,
        Action<IServiceCollection>? configure = null
    )
    {
        var app = new TestApp(settings ?? [], configure);
        await app.BuildAsync();
        return app;
    }

    public T Get<T>()
        where T : notnull => _services.GetRequiredService<T>();

    public RegWorkflowDb Read() => Get<Database>().Read();

    public void GoTo(DateOnly day) => Clock.SetUtcNow(new DateTimeOffset(day, new TimeOnly(15, 0), TimeSpan.Zero));

    public async Task RestartAsync()
    {
        await _services.DisposeAsync();
        await BuildAsync();
    }

    /// <summary>Stores an entity directly, for what a test takes as given.</summary>
    public async Task<T> AddAsync<T>(T entity)
        where T : class
    {
        await using var work = await Get<Database>().BeginAsync(Actor.System);
        work.Db.Add(entity);
        await work.CommitHousekeepingAsync();
        return entity;
    }

    public async Task<Actor> AddUserAsync(Guid facilityId, params Role[] roles)
    {
        var email = $"{roles.FirstOrDefault()}.{Guid.NewGuid():N}@example.com".ToLowerInvariant();
        var user = await AddAsync(
            new AppUser
            {
                Id = Guid.NewGuid(),
                Name = $"Example {roles.FirstOrDefault()}",
                JobTitle = "Example title",
                UserName = email,
                NormalizedUserName = email.ToUpperInvariant(),
                Email = email,
                NormalizedEmail = email.ToUpperInvariant(),
                SecurityStamp = Guid.NewGuid().ToString(),
                LockoutEnabled = true,
                PasswordHash = PasswordHash,
            }
        );
        foreach (var role in roles)
        {
            await AddAsync(
                new Membership
                {
                    UserId = user.Id,
                    FacilityId = facilityId,
                    Role = role,
                }
            );
        }

        return user.AsActor();
    }

    public async ValueTask DisposeAsync()
    {
        await _services.DisposeAsync();
        Directory.Delete(Folder.Root, recursive: true);
    }

    private async Task BuildAsync()
    {
        var services = new ServiceCollection().AddSingleton<TimeProvider>(Clock);
        services.AddRegWorkflow(Folder, new ConfigurationBuilder().AddInMemoryCollection(_settings).Build());
        services.Configure<PasswordHasherOptions>(options => options.IterationCount = 1);
        _configure?.Invoke(services);
        _services = services.BuildServiceProvider(validateScopes: true);
        await Get<DatabaseSetup>().PrepareAsync();
    }
}
