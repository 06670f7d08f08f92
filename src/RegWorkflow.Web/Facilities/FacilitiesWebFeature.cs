using RegWorkflow.Application.Accounts;
using RegWorkflow.Web.Audit;
using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Facilities;

internal sealed class FacilitiesWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddFacilityTab<DevicesTab>("Devices", 0);
        services.AddFacilityTab<DetailsTab>("Details", 60);
        services.AddFacilityTab<ContactsTab>("Contacts", 70);
        services.AddFacilityTab<FacilityHistory>("History", 1000, Permission.Manage);
        services.AddSettingsTab<InstallationHistory>("History", 1000, forAdministrators: true);
        services.AddBanner<FacilityBanner>(0);
    }
}
