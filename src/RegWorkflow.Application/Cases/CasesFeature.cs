using RegWorkflow.Application.Data;
using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Application.Cases;

internal sealed class CasesFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<CaseExtensions>();
        services.AddSingleton<ProcessCatalog>();
        services.AddSingleton<IStartupStep, DefinitionCheck>();
        services.AddSingleton<CaseLoader>();
        services.AddSingleton<CaseWriter>();
        services.AddSingleton<CaseOpening>();
        services.AddSingleton<CaseSteps>();
        services.AddSingleton<CaseCorrections>();
        services.AddSingleton<CaseVersions>();
        services.AddSingleton<CaseForms>();
        services.AddUseCase<CaseFiles>();
        services.AddSingleton<CaseChoices>();
        services.AddSingleton<CaseReview>();
        services.AddSingleton<CaseQueries>();
        services.AddSingleton<IFacilityObserver, CasesFollowDevices>();
        services.AddSingleton<IFieldType, FilesField>();
    }
}
