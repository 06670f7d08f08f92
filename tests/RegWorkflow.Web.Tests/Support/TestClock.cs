namespace RegWorkflow.Web.Tests;

/// <summary>A clock that runs, so that timers fire, and that a test can set to any day.</summary>
internal sealed class TestClock : TimeProvider
{
    private TimeSpan _offset;

    /// <summary>Starts at 10:00 in New Hampshire on Monday 4 January 2027.</summary>
    public TestClock() => GoTo(new(2027, 1, 4));

    public override DateTimeOffset GetUtcNow() => base.GetUtcNow() + _offset;

    public void GoTo(DateOnly day) =>
        _offset = new DateTimeOffset(day, new TimeOnly(15, 0), TimeSpan.Zero) - base.GetUtcNow();
}
