using System.Security.Claims;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using RegWorkflow.Application.Operations;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Operations;

internal sealed class OperationsWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSettingsTab<SystemSettings>("System", 90, forAdministrators: true);
        services.AddBanner<HealthBanner>(30);
        foreach (var topic in Enum.GetValues<HealthTopic>())
        {
            services.AddHealthChecks().AddTypeActivatedCheck<TopicCheck>($"{topic}", topic);
        }
    }

    public void Map(IEndpointRouteBuilder endpoints)
    {
        // /healthz fails only when pages cannot be served. These fail as soon as their topic needs attention.
        foreach (var topic in Enum.GetValues<HealthTopic>())
        {
            HealthCheckOptions options = new() { Predicate = check => check.Name == $"{topic}" };
            options.ResultStatusCodes[HealthStatus.Degraded] = StatusCodes.Status503ServiceUnavailable;
            endpoints.MapHealthChecks($"/healthz/{topic}".ToLowerInvariant(), options).Admits(Who.Anyone);
        }

        endpoints
            .MapGet("/export", async (ClaimsPrincipal user, Export export, CancellationToken cancellation) =>
                (await export.DownloadAsync(user.AsActor(), cancellation)).ToResult()
            )
            .Admits(Who.Administrators);
    }

    private sealed class TopicCheck(HealthTopic topic, Health health) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(
            HealthCheckContext context,
            CancellationToken cancellationToken = default
        )
        {
            var finding = await health.CheckAsync(topic);
            return new(finding.Status, finding.Text);
        }
    }
}
