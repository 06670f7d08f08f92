namespace RegWorkflow.Application.Submissions;

internal sealed class SubmissionsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<DocumentComposer>();
        services.AddSingleton<DocumentPrinter>();
        services.AddUseCase<SubmissionDrafts>();
        services.AddUseCase<SubmissionSigning>();
        services.AddSingleton<SubmissionDeliveries>();
        services.AddUseCase<CertificationRequests>();
    }
}
