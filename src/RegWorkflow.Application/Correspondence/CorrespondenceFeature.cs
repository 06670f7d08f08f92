using RegWorkflow.Application.Cases;
using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Mail;
using RegWorkflow.Application.Search;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Correspondence;

internal sealed class CorrespondenceFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<LetterLog>();
        services.AddSingleton<LetterFiling>();
        services.AddSingleton<LetterSteps>();
        services.AddSingleton<AgencyWaits>();
        services.AddSingleton<ICaseObserver, SubmissionLetters>();
        services.AddSingleton<ISearchSource, LetterRecords>();
        services.AddSingleton<IExamplePart, ExampleLetters>();

        services.AddSingleton<MailWording>();
        services.AddUseCase<MailDrafts>();
        services.AddUseCase<FollowUps>();
        services.AddUseCase<LetterSending>();
        services.AddSingleton<SentLetters>();
        services.AddSingleton<IMailFollower>(provider => provider.GetRequiredService<SentLetters>());
        services.AddSingleton<IMailCheck, SubmissionMailCheck>();

        services.AddUseCase<MailImport>();
        services.AddSingleton<MailReader>();
        services.AddUseCase<Mailbox>();
        services.AddSingleton<ISweepStep>(provider => provider.GetRequiredService<Mailbox>());
    }
}
