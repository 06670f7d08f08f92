using System.Text;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.DataProtection.Repositories;
using Microsoft.Extensions.Logging;
using RegWorkflow.Application.Data;
using RegWorkflow.Application.Sweeps;

namespace RegWorkflow.Application.Mail;

internal sealed class MailFeature : IFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        // Without it, mail in Windows-1252 and the other legacy code pages is misread.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        services.AddDataProtection().SetApplicationName("RegWorkflow");
        services
            .AddOptions<KeyManagementOptions>()
            .PostConfigure<DataFolder, ILoggerFactory>(
                (keys, folder, logs) => keys.XmlRepository ??= new FileSystemXmlRepository(new(folder.Keys), logs)
            );
        services.AddSingleton<MailSettings>();
        services.AddSingleton<OAuthTokens>();
        services.AddSingleton<MailConnector>();
        services.AddSingleton<Outbox>();
        services.AddSingleton<MimeWriter>();
        services.AddSingleton<MailTransport>();
        services.AddSingleton<MailSender>();
        services.AddSingleton<DeliveryLog>();
        services.AddSingleton<MailHealth>();
        services.AddSingleton<ISweepStep>(provider => provider.GetRequiredService<MailSender>());
    }
}
