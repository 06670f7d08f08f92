using RegWorkflow.Application.Facilities;

namespace RegWorkflow.Web.Tests;

internal static class TestBoilers
{
    /// <summary>"Boiler 1", with a NOx monitor under PS-2 that reads in ppm.</summary>
    public static async Task<Device> AddMonitoredBoilerAsync(
        this TestServer server,
        Facility facility,
        string monitor = "NOx",
        double span = 100
    )
    {
        var boiler = await server.AddAsync(new Device { FacilityId = facility.Id, Name = "Boiler 1" });
        await server.AddAsync(
            new CemsMonitor
            {
                FacilityId = facility.Id,
                DeviceId = boiler.Id,
                Name = monitor,
                Parameter = Pollutants.NOx,
                Unit = "ppm",
                Span = span,
                Specification = "PS-2",
            }
        );
        return boiler;
    }
}
