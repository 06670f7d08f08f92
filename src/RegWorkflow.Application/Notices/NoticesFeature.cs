using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Notices;

internal sealed class NoticesFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<SiteAddress>();
        services.AddSingleton<Messages>();
        services.AddSingleton<SweepRunner>();
        services.AddSingleton<NoticePreferences>();
        services.AddSingleton<NoticeWriter>();
        services.AddSingleton<NoticeCheck>();
        services.AddSingleton<IMailCheck>(provider => provider.GetRequiredService<NoticeCheck>());
        services.AddSingleton<ISweepStep, DailyNotices>();
        services.AddSingleton<Agenda>();
        services.AddUseCase<CalendarFeed>();
        services.AddUseCase<TestMail>();
    }
}
