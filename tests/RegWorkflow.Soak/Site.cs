using System.Text.Json;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using RegWorkflow.Application;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Audit;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Soak;

/// <summary>The use cases on a data folder with the example plant, from a start to a stop.</summary>
internal sealed class Site : IAsyncDisposable
{
    public const string Password = "an example pass phrase";

    private readonly ServiceProvider _services;

    private Site(DataFolder folder, int round, Func<Type?, bool>? isWanted = null)
    {
        var services = new ServiceCollection().AddSingleton<TimeProvider>(new RoundClock(round));
        services.AddRegWorkflow(folder, new ConfigurationBuilder().AddJsonFile(folder.SettingsFile).Build());
        services.Configure<PasswordHasherOptions>(options => options.IterationCount = 1);
        foreach (
            var part in services
                .Where(s =>
                    s.ServiceType == typeof(IExamplePart)
                    && s.ImplementationType != typeof(ExamplePlant)
                    && isWanted?.Invoke(s.ImplementationType) != true
                )
                .ToList()
        )
        {
            services.Remove(part);
        }

        _services = services.BuildServiceProvider();
    }

    public Guid FacilityId { get; private set; }

    public Actor Manager { get; private set; } = null!;

    public Actor Official { get; private set; } = null!;

    /// <param name="isWanted">Which parts of the example to load besides its plant.</param>
    public static async Task CreateAsync(
        DataFolder folder,
        Dictionary<string, string?> settings,
        Func<Type?, bool>? isWanted = null
    )
    {
        folder.Create();
        settings["Backups:Keep"] = "0";
        await File.WriteAllTextAsync(folder.SettingsFile, JsonSerializer.Serialize(settings));
        foreach (var (directory, name) in new[] { (folder.Workflows, "soak.yaml"), (folder.Templates, "soak.liquid") })
        {
            await using var file = File.Create(Path.Combine(Directory.CreateDirectory(directory).FullName, name));
            await typeof(Site).Assembly.GetManifestResourceStream(name)!.CopyToAsync(file);
        }

        await using var site = new Site(folder, 0, isWanted);
        await site.Get<DatabaseSetup>().PrepareAsync();
        await site.Get<ExampleLoader>().LoadAsync(Actor.System, Password);
    }

    public static async Task<Site> StartAsync(DataFolder folder, int round)
    {
        var site = new Site(folder, round);
        await site.Get<DatabaseSetup>().PrepareAsync();
        var users = await site.AllAsync<AppUser>();
        site.FacilityId = (await site.AllAsync<Facility>()).Single().Id;
        site.Manager = users.Single(user => user.Email == ExampleLoader.Manager).AsActor();
        site.Official = users.Single(user => user.Email == ExampleLoader.Official).AsActor();
        return site;
    }

    public T Get<T>()
        where T : notnull => _services.GetRequiredService<T>();

    public async Task<List<T>> AllAsync<T>()
        where T : class
    {
        await using var db = Get<Database>().Read();
        return await db.Set<T>().ToListAsync();
    }

    public async Task<List<AuditEntry>> HistoryAsync(string words)
    {
        await using var db = Get<Database>().Read();
        return await db.Set<AuditEntry>().Where(entry => entry.Summary.Contains(words)).ToListAsync();
    }

    public async Task<Case> OpenCaseAsync()
    {
        var device = (await AllAsync<Device>()).First(device => device.Name == ExamplePlant.TestedBoiler);
        return await Get<CaseOpening>()
            .OpenAsync(
                Manager,
                new(FacilityId, "soak", device.Id, new Dictionary<string, string> { ["day"] = "2027-01-04" })
            );
    }

    public ValueTask DisposeAsync() => _services.DisposeAsync();

    /// <summary>Ten minutes pass between rounds, so that a dead process's claim on a message has run out.</summary>
    private sealed class RoundClock(int round) : TimeProvider
    {
        private readonly long _started = System.GetTimestamp();

        public override DateTimeOffset GetUtcNow() =>
            new DateTimeOffset(2027, 1, 4, 15, 0, 0, TimeSpan.Zero).AddMinutes(10 * round)
            + System.GetElapsedTime(_started);
    }
}
