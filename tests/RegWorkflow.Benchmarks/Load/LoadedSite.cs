using System.Diagnostics;
using System.Security.Claims;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Components.Routing;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Identity;
using Microsoft.EntityFrameworkCore;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Npgsql;
using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Documents;
using RegWorkflow.Application.Facilities;
using RegWorkflow.Application.Obligations;
using RegWorkflow.Application.Operations;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Benchmarks.Load;

/// <param name="Shows">Words without which the page did not do its job.</param>
internal sealed record Visit(string Name, ClaimsPrincipal User, string Path, string Shows);

/// <summary>The web app on a full database. Pages are drawn as the server draws them, with no browser or network.</summary>
internal sealed class LoadedSite(WebApplication app) : IAsyncDisposable
{
    private const string Root = "http://127.0.0.1/";

    public static async Task<LoadedSite> OpenAsync(string root, string name, int facilities, string? postgres)
    {
        if (postgres is not null)
        {
            var connection = new NpgsqlConnectionStringBuilder(postgres);
            connection.Database += $"_{name}";
            postgres = connection.ToString();
            await using var empty = new DbContext(new DbContextOptionsBuilder().UseNpgsql(postgres).Options);
            await empty.Database.EnsureCreatedAsync();
        }

        Dictionary<string, string?> settings = new()
        {
            ["ConnectionStrings:PostgreSQL"] = postgres,
            ["Backups:Keep"] = "0",
            ["Logging:LogLevel:Default"] = "Error",
        };
        var clock = new SettableClock();
        var site = new LoadedSite(
            await WebServer.BuildAsync(
                new(Path.Combine(root, name)),
                null,
                new ConfigurationBuilder().AddInMemoryCollection(settings).Build(),
                services => services.AddSingleton<TimeProvider>(clock)
            )
        );
        await using var db = site.Get<Database>().Read();
        if (!await db.Set<Facility>().AnyAsync())
        {
            await TenYears.RecordAsync(site, clock);
            await Copies.AddAsync(site.Get<Database>(), facilities - 1);
        }

        await new Tuning(site.Get<Database>()).RunAsync(default);
        Console.WriteLine(
            $"{site.Get<Database>().Engine.Name}: {await db.Set<Facility>().CountAsync():N0} facilities, {await db.Set<Case>().CountAsync():N0} cases, "
                + $"{await db.Set<Obligation>().CountAsync():N0} obligations, {await db.Set<Document>().CountAsync():N0} documents"
        );
        return site;
    }

    public T Get<T>()
        where T : notnull => app.Services.GetRequiredService<T>();

    /// <summary>The pages of a day's work, for one plant's manager or for the administrator, who sees every plant.</summary>
    public async Task<List<Visit>> VisitsAsync(bool administrator, int position = 0)
    {
        await using var scope = app.Services.CreateAsyncScope();
        await using var db = Get<Database>().Read();
        var account = await db
            .Users.Where(u => u.IsAdministrator == administrator)
            .OrderBy(u => u.Email)
            .Skip(position)
            .FirstAsync();
        var user = await scope
            .ServiceProvider.GetRequiredService<IUserClaimsPrincipalFactory<AppUser>>()
            .CreateAsync(account);
        var facility = (await Get<Workplaces>().EnterAsync(account.AsActor())).Facility!;
        var cases = await db.Set<Case>()
            .Where(c => c.FacilityId == facility.Id && c.ProcessId == TenYears.Process)
            .OrderBy(c => c.OpenedOn)
            .ToListAsync();
        return
        [
            new("Home", user, "", "Pre-test notice"),
            new("Calendar", user, "calendar", "Pre-test notice"),
            new("Case page", user, cases[^1].Link, cases[^1].Number),
            new("Search, a common word", user, "search?q=calibration", "<mark>"),
            new("Search, a case number", user, $"search?q={cases[0].Number}", cases[0].Link),
            new("Documents", user, "documents", "Calibration record"),
        ];
    }

    /// <returns>Milliseconds until all of the page, with its frame and banners, is drawn.</returns>
    public async Task<double> TimeAsync(Visit visit)
    {
        var started = Stopwatch.GetTimestamp();
        await using var scope = app.Services.CreateAsyncScope();
        var services = scope.ServiceProvider;
        ((IHostEnvironmentNavigationManager)services.GetRequiredService<NavigationManager>()).Initialize(
            Root,
            Root + visit.Path
        );
        (
            (IHostEnvironmentAuthenticationStateProvider)services.GetRequiredService<AuthenticationStateProvider>()
        ).SetAuthenticationState(Task.FromResult(new AuthenticationState(visit.User)));
        await using var renderer = new HtmlRenderer(services, Get<ILoggerFactory>());
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<Routes>()).ToHtmlString()
        );
        return
            html.Contains(visit.Shows, StringComparison.Ordinal)
            && !html.Contains("The cause is in the server", StringComparison.Ordinal)
            ? Stopwatch.GetElapsedTime(started).TotalMilliseconds
            : throw new InvalidOperationException($"/{visit.Path} failed, or does not show “{visit.Shows}”.");
    }

    public ValueTask DisposeAsync() => app.DisposeAsync();
}

internal sealed class SettableClock : TimeProvider
{
    public static readonly DateOnly Present = new(2027, 1, 4);

    public DateOnly Day { get; set; } = Present;

    public override DateTimeOffset GetUtcNow() => new(Day, new(15, 0), TimeSpan.Zero);
}
