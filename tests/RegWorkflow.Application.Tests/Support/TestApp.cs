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
    private ServiceProvider? _services;

    private TestApp(Dictionary<string, string?> settings, Action<IServiceCollection>? configure)
    {
        _settings = settings;
        _configure = configure;
    }

    public DataFolder Folder { get; } = new(Directory.CreateTempSubdirectory("regworkflow-").FullName);

    /// <summary>Starts at 10:00 in New Hampshire on Monday 4 January 2027.</summary>
    public FakeTimeProvider Clock { get; } = new(new DateTimeOffset(2027, 1, 4, 15, 0, 0, TimeSpan.Zero));

    public DateOnly Today => new Facility().DayAt(Clock.GetUtcNow());

    /// <summary>The connection string where the database is PostgreSQL.</summary>
    public string? Postgres { get; set; }

    /// <summary>What another process, or a web host, needs in order to work on the same data.</summary>
    public Dictionary<string, string?> Settings =>
        new(_settings)
        {
            [TestDatabase.Setting] = Postgres,
            ["Backups:Keep"] = _settings.GetValueOrDefault("Backups:Keep", "0"),
        };

    /// <param name="postgres">Set by tests of one database; the others run on the one that the environment chose.</param>
    public static async Task<TestApp> StartAsync(
        Dictionary<string, string?>? settings = null,
        Action<IServiceCollection>? configure = null,
        bool? postgres = null
    )
    {
        var app = new TestApp(settings ?? [], configure);
        app.Postgres = await TestDatabase.CreateAsync(app.Folder, postgres ?? TestPostgres.IsChosen);
        await app.RestartAsync();
        return app;
    }

    /// <summary>An empty data folder and no tables, as a restore finds them.</summary>
    public static async Task<TestApp> UnpreparedAsync(bool postgres)
    {
        var app = new TestApp([], null) { Postgres = postgres ? await TestPostgres.CreateDatabaseAsync() : null };
        app._services = app.NewServices();
        return app;
    }

    /// <summary>A second set of use cases on the same data, sharing no memory with this one, like a second server.</summary>
    public ServiceProvider NewServices()
    {
        var services = new ServiceCollection().AddSingleton<TimeProvider>(Clock);
        services.AddRegWorkflow(Folder, new ConfigurationBuilder().AddInMemoryCollection(Settings).Build());
        services.Configure<PasswordHasherOptions>(options => options.IterationCount = 1);
        _configure?.Invoke(services);
        return services.BuildServiceProvider(validateScopes: true);
    }

    public T Get<T>()
        where T : notnull => _services!.GetRequiredService<T>();

    public RegWorkflowDb Read() => Get<Database>().Read();

    public void GoTo(DateOnly day) => Clock.SetUtcNow(new DateTimeOffset(day, new TimeOnly(15, 0), TimeSpan.Zero));

    public async Task RestartAsync()
    {
        await StopAsync();
        _services = NewServices();
        await Get<DatabaseSetup>().PrepareAsync();
    }

    public async Task StopAsync()
    {
        if (_services is not null)
        {
            await _services.DisposeAsync();
        }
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
        await StopAsync();
        Directory.Delete(Folder.Root, recursive: true);
        if (Postgres is not null)
        {
            await TestPostgres.DropDatabaseAsync(Postgres);
        }
    }
}
