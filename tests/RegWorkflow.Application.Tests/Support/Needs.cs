namespace RegWorkflow.Application.Tests;

internal static class Needs
{
    /// <summary>Skips the test for want of an outside program, or fails it where REGWORKFLOW_REQUIRE_ALL=1.</summary>
    public static void Present(bool present, string reason)
    {
        Assert.False(!present && Environment.GetEnvironmentVariable("REGWORKFLOW_REQUIRE_ALL") == "1", reason);
        Assert.SkipUnless(present, reason);
    }
}
