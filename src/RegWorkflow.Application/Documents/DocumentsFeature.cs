using RegWorkflow.Application.Examples;
using RegWorkflow.Application.Search;

namespace RegWorkflow.Application.Documents;

internal sealed class DocumentsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddSingleton<DocumentLibrary>();
        services.AddUseCase<DocumentUploads>();
        services.AddSingleton<DocumentFiling>();
        services.AddSingleton<ISearchSource, DocumentRecords>();
        services.AddSingleton<IExamplePart, ExampleDocuments>();
    }
}
