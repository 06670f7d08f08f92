using RegWorkflow.Application.Obligations;

namespace RegWorkflow.Application.Calendar;

internal sealed class CalendarFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<CalendarQueries>();
        services.AddSingleton<YearPlan>();
        services.AddSingleton<ObligationAssignments>();
        services.AddSingleton<HolidaySettings>();
    }
}
