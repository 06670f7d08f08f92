using RegWorkflow.Application.Monitoring;

namespace RegWorkflow.Application.Tests.Monitoring;

public sealed class MonitorTextTests
{
    [Theory]
    [InlineData(59.5, 45, "59.50")]
    [InlineData(45, 45, "45.00")]
    [InlineData(45.0004, 45, "45.0004")]
    [InlineData(89.996, 90, "89.996")]
    [InlineData(0.1 + 0.2, 0.3, "0.3000")]
    [InlineData(0.0000123, 0.00001, "0.0000123")]
    public void Rounding_hides_neither_a_small_value_nor_its_side_of_the_limit(
        double value,
        double limit,
        string written
    ) => Assert.Equal(written, MonitorText.Beside(value, limit));
}
