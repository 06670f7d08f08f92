using RegWorkflow.Application.Duties;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class EarlierAuditTests
{
    [Fact]
    public async Task The_latest_audit_of_a_quarter_can_be_one_that_only_the_interview_knows()
    {
        await using var boiler = await MonitoredBoiler.StartAsync();
        await boiler.App.AddAsync(
            new DeviceAnswers
            {
                FacilityId = boiler.Plant.Id,
                DeviceId = boiler.Id,
                LastRata = new(2026, 5, 12),
                LastGasAudit = new(2026, 11, 10),
            }
        );

        Assert.Equal(new DateOnly(2026, 11, 10), (await boiler.NoxAsync()).LastAudited);
        Assert.Equal(new DateOnly(2026, 5, 12), (await boiler.NoxAsync(new(2026, 3))).LastAudited);
    }
}
