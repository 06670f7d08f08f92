using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Server;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Web.Hosting;

namespace RegWorkflow.Web.Tests;

/// <summary>The real server, on a free loopback port, over a temporary data folder.</summary>
internal sealed class TestServer : IAsyncDisposable
{
    public const string Password = "an example pass phrase";

    private readonly Dictionary<string, string?> _settings;
    private readonly Action<IServiceCollection>? _configure;
    private WebApplication _app = null!;

    static TestServer() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.GetCultureInfo("en-US");

    private TestServer(Dictionary<string, string?> settings, Action<IServiceCollection>? configure)
    {
        _settings = new(settings) { ["Logging:LogLevel:Default"] = "Error" };
        _configure = configure;
    }

    public string Url { get; private set; } = "http://127.0.0.1:0";

    public DataFolder Folder { get; } = new(Directory.CreateTempSubdirectory("regworkflow-").FullName);

    public TestClock Clock { get; } = new();

    public ErrorLog Log { get; } = new();

    public DateOnly Today => new Facility().DayAt(Clock.GetUtcNow());

    public static async Task<TestServer> StartAsync(
        Dictionary<string, string?>? settings = null,
        Action<IServiceCollection>? configure = null
    )
    {
        var server = new TestServer(settings ?? [], configure);
        await server.ListenAsync();
        return server;
    }

    /// <summary>With the example facility. Its accounts, named in <see cref="ExampleLoader"/>, have <see cref="Password"/>.</summary>
    public static async Task<TestServer> StartWithExampleAsync(Dictionary<string, string?>? settings = null)
    {
        var server = new TestServer(settings ?? [], null);
        await ExampleFolder.CopyToAsync(server.Folder);
        await server.ListenAsync();
        return server;
    }

    public async Task<AppUser> UserAsync(string email)
    {
        await using var db = Get<Database>().Read();
        return await db.Users.SingleAsync(user => user.Email == email);
    }

    public T Get<T>()
        where T : notnull => _app.Services.GetRequiredService<T>();

    /// <summary>Stops the server, and starts another on the same folder and port.</summary>
    public async Task RestartAsync()
    {
        await StopAsync();
        await ListenAsync();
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

    /// <summary>Someone who signs in with <see cref="Password"/>.</summary>
    public async Task<AppUser> AddUserAsync(Guid facilityId, params Role[] roles)
    {
        var role = roles.FirstOrDefault();
        var user = AccountRules.NewUser($"Example {role}", $"{role}.{Guid.NewGuid():N}@example.com", "Example title");
        await using var work = await Get<Database>().BeginAsync(Actor.System);
        await Get<UserManagers>().On(work.Db).CreateAsync(user, Password).OrRefuseAsync();
        work.Db.AddRange(
            roles.Select(held => new Membership
            {
                UserId = user.Id,
                FacilityId = facilityId,
                Role = held,
            })
        );
        await work.CommitHousekeepingAsync();
        return user;
    }

    /// <summary>Does what the first run does. Call it before adding anyone else.</summary>
    public Task<AppUser> AddAdministratorAsync() =>
        Get<FirstRun>().CreateAdministratorAsync("Example Administrator", "administrator@example.com", Password);

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        Directory.Delete(Folder.Root, recursive: true);
    }

    private async Task ListenAsync()
    {
        var settings = new ConfigurationBuilder().AddInMemoryCollection(_settings).Build();
        _app = await WebServer.BuildAsync(Folder, Url, settings, Configure);
        await _app.StartAsync();
        Url = _app.Urls.Single();
    }

    private void Configure(IServiceCollection services)
    {
        services.AddSingleton<TimeProvider>(Clock);
        services.AddSingleton<ILoggerProvider>(Log);
        services.Configure<CircuitOptions>(circuits => circuits.DetailedErrors = true);
        services.Configure<PasswordHasherOptions>(hasher => hasher.IterationCount = 1);
        services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(2));

        // Moving the clock by months must sign nobody out.
        services.ConfigureApplicationCookie(cookie => cookie.TimeProvider = TimeProvider.System);
        _configure?.Invoke(services);
    }

    public async Task StopAsync()
    {
        if (Interlocked.Exchange(ref _app, null!) is { } running)
        {
            await running.StopAsync();
            await running.DisposeAsync();
        }
    }
}
