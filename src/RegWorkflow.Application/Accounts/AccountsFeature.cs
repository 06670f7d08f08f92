using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.AspNetCore.Identity;
using Microsoft.Extensions.Logging;
using RegWorkflow.Application.Data;

namespace RegWorkflow.Application.Accounts;

internal sealed class AccountsFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddDataProtection().SetApplicationName("RegWorkflow");
        services
            .AddOptions<KeyManagementOptions>()
            .Configure<DataFolder, ILoggerFactory>(
                (options, folder, logs) =>
                    options.XmlRepository ??= new FileSystemXmlRepository(new DirectoryInfo(folder.Keys), logs)
            );
        services
            .AddIdentityCore<AppUser>(AccountRules.Apply)
            .AddEntityFrameworkStores<RegWorkflowDb>()
            .AddDefaultTokenProviders();
        services.AddSingleton<UserManagers>();
        services.AddUseCase<PasswordCheck>();
        services.AddUseCase<FirstRun>();
        services.AddSingleton<Workplaces>();
        services.AddSingleton<People>();
        services.AddSingleton<CaseGuests>();
        services.AddSingleton<Administration>();
        services.AddSingleton<MyAccount>();
        services.AddSingleton<ProviderLogins>();
        services.AddSingleton<ApiTokens>();
        services.AddUseCase<PasswordLinks>();
        services.AddUseCase<SecondFactor>();
    }
}
