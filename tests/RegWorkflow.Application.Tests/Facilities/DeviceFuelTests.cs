using RegWorkflow.Application.Facilities;
using RegWorkflow.Calculations.InstrumentalMethods;

namespace RegWorkflow.Application.Tests.Facilities;

public sealed class DeviceFuelTests
{
    [Theory]
    [InlineData("Natural gas", Fuel.NaturalGas)]
    [InlineData("No. 6 oil", Fuel.Oil)]
    [InlineData("#2 fuel oil and ultra-low sulfur diesel", Fuel.Oil)]
    [InlineData("wood chips", Fuel.Wood)]
    [InlineData("Natural gas, No. 2 oil", null)]
    [InlineData("No. 2 oil / landfill gas", null)]
    [InlineData("Waste oil", null)]
    [InlineData("Coal", null)]
    [InlineData("", null)]
    public void An_F_factor_is_chosen_only_where_one_covers_all_that_the_device_burns(string fuels, Fuel? expected) =>
        Assert.Equal(expected, new Device { FacilityId = Guid.NewGuid(), Fuels = fuels }.OnlyFuel());
}
