using MudBlazor;
using MudBlazor.Services;
using RegWorkflow.Application;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Notices;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Hosting;

internal static class WebServer
{
    public const string DefaultUrl = "http://127.0.0.1:5800";

    // Room for a long text or a table pasted from a spreadsheet; a larger message ends the page's connection.
    private const int LargestMessage = 4 * 1024 * 1024;

    /// <summary>The app, with its data folder prepared, ready to start.</summary>
    public static async Task<WebApplication> BuildAsync(
        DataFolder folder,
        string? urls,
        IConfiguration? settings = null,
        Action<IServiceCollection>? configure = null
    )
    {
        var assembly = typeof(WebServer).Assembly;
        List<IWebFeature> features = [.. assembly.InstancesOf<IWebFeature>()];

        // Without this content root and UseStaticWebAssets, assets are served with empty bodies outside Development.
        var builder = WebApplication.CreateBuilder(
            new WebApplicationOptions
            {
                ApplicationName = assembly.GetName().Name,
                ContentRootPath = AppContext.BaseDirectory,
            }
        );
        builder.Configuration.AddConfiguration(settings ?? SettingsFiles.Read(folder));
        builder.WebHost.UseStaticWebAssets();
        urls = ServeCommand.Checked(urls ?? builder.Configuration["Urls"] ?? DefaultUrl);
        ServerCertificate.Check(builder.Configuration, urls);
        builder.WebHost.UseUrls(urls);

        builder.Services.AddRegWorkflow(folder, builder.Configuration);
        builder.Services.AddSystemd().AddWindowsService();
        builder.Services.AddSweepSchedule(builder.Configuration);
        builder.Services.AddRateLimits(builder.Configuration);
        AddPages(builder.Services);
        features.ForEach(feature => feature.Register(builder.Services, builder.Configuration));
        configure?.Invoke(builder.Services);

        var app = builder.Build();
        await app.Services.GetRequiredService<DatabaseSetup>().PrepareAsync();
        app.UseTrustedProxies();
        app.Use(SecurityHeaders.AddAsync);
        app.UseErrorPages();
        app.UseRouting();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.UseAntiforgery();
        app.MapStaticAssets().AllowAnonymous().ShortCircuit();
        app.MapHealthChecks("/healthz").Admits(Who.Anyone);
        app.MapRazorComponents<App>()
            .AddInteractiveServerRenderMode(server => server.ContentSecurityFrameAncestorsPolicy = null);
        features.ForEach(feature => feature.Map(app));
        return app;
    }

    private static void AddPages(IServiceCollection services)
    {
        services.AddHealthChecks();
        services.AddProblemDetails();
        services.AddCascadingAuthenticationState();
        services
            .AddRazorComponents()
            .AddInteractiveServerComponents(circuits =>
            {
                // Long enough for a tablet to leave the network and come back to the same open form.
                circuits.DisconnectedCircuitRetentionPeriod = TimeSpan.FromMinutes(30);

                // A page built anew in place would drop its typed text unnoticed. A reload brings it back.
                circuits.PersistedCircuitInMemoryMaxRetained = 0;
            })
            .AddHubOptions(hub => hub.MaximumReceiveMessageSize = LargestMessage);
        services.AddMudServices(mud =>
        {
            mud.SnackbarConfiguration.PositionClass = Defaults.Classes.Position.BottomCenter;
            mud.SnackbarConfiguration.ShowTransitionDuration = 100;
            mud.SnackbarConfiguration.HideTransitionDuration = 100;
            mud.SnackbarConfiguration.MaximumOpacity = 100;
        });
        services.AddSingleton<Slots>();
        services.AddScoped<UserSession>();
        services.AddScoped<UnreadInputs>();
    }
}
