using RegWorkflow.Application.Accounts;
using RegWorkflow.Application.Notices;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shared;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Notices;

internal sealed class NoticesWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddBanner<MailBanner>(order: 20, Permission.View);
        services.AddSettingsTab<RemindersTab>("Reminders", order: 15);
        services.AddSettingsTab<MailTab>("Mail", order: 50, forAdministrators: true);
        services.AddSettingsTab<DeliveryLogTab>("Delivery log", order: 51, forAdministrators: true);
    }

    // A calendar program cannot sign in: the secret in the address is all that it has.
    public void Map(IEndpointRouteBuilder endpoints) =>
        endpoints
            .MapGet("/feeds/{secret}.ics", async (string secret, CalendarFeed feed) =>
                await feed.ReadAsync(secret) is { } calendar
                    ? Results.Text(calendar, "text/calendar; charset=utf-8")
                    : Results.Text(
                        "This calendar feed does not exist, or was revoked.",
                        statusCode: StatusCodes.Status404NotFound
                    )
            )
            .Admits(Who.Anyone)
            .ExcludeFromDescription();
}
