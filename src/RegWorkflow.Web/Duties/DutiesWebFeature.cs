using RegWorkflow.Web.Hosting;
using RegWorkflow.Web.Shell;

namespace RegWorkflow.Web.Duties;

internal sealed class DutiesWebFeature : IWebFeature
{
    public void Register(IServiceCollection services, IConfiguration configuration)
    {
        services.AddFacilityTab<DutiesTab>("Duties", 10);
        services.AddDevicePanel<DeviceDutiesPanel>("Duties", 0);
        services.AddHomePanel<UnansweredNotice>("Fill the calendar", -20);
    }
}
