namespace RegWorkflow.Application.Submissions;

internal sealed class SubmissionsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<DocumentComposer>();
        services.AddSingleton<DocumentPrinter>();
        services.AddSingleton<SubmissionDrafts>();
        services.AddSingleton<SubmissionSigning>();
        services.AddSingleton<SubmissionDeliveries>();
        services.AddSingleton<CertificationRequests>();
    }
}
